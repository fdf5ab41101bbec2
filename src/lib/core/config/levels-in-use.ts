import { integerLevelValue, levelValue } from '../image-set/level-names';
import type { ImageSetOutline, Level } from '../image-set/outline';
import { reachableLevels } from '../procedure/reachable-levels';
import { listed, quoted } from '../words';
import type { MocsPlan, Plan, QuestPlan, StaircasePlan, StaircaseRule } from './config';
import { error, type Problem } from './problem';

/** QUEST+ weighs every level against every other before each trial. */
const MOST_QUEST_LEVELS = 1000;

export interface LevelsInUse {
  levels: Level[];
  problems: Problem[];
}

function mocsLevels(plan: MocsPlan, set: ImageSetOutline): LevelsInUse {
  const names = set.levels.map(({ name }) => name);
  const [present, wanted] = [new Set(names), new Set(plan.counts.map(({ level }) => level))];
  const missing = [...wanted].filter((level) => !present.has(level));
  const message =
    `The image set has no folder for level ${listed(missing.map(quoted))}. ` +
    `Its levels are ${listed(names, 12)}.`;
  return {
    levels: set.levels.filter(({ name }) => wanted.has(name)),
    problems: missing.length > 0 ? [error('questions_per_folder', message)] : [],
  };
}

function sameValues(key: string, levels: Level[], valueOf: typeof levelValue): Problem[] {
  const seen = new Map<number, string>();
  for (const { name } of levels) {
    const value = valueOf(name);
    if (value === null) continue;
    const twin = seen.get(value);
    if (twin !== undefined) {
      const folders = `${quoted(twin)} and ${quoted(name)}`;
      return [error(key, `The folders ${folders} are both level ${value}. Remove or rename one.`)];
    }
    seen.set(value, name);
  }
  return [];
}

function missingFolders(rule: StaircaseRule, missing: number[]): Problem {
  const blame = (key: string, level: number): Problem =>
    error(key, `The image set has no folder for level ${level}, which the staircase can reach.`);
  if (missing.includes(rule.start)) return blame('start_level', rule.start);
  if (missing.includes(rule.minimum)) return blame('minimum_level', rule.minimum);
  if (missing.includes(rule.maximum)) return blame('maximum_level', rule.maximum);
  return error(
    'delta_values',
    `With steps of ${rule.steps.join(',')} the staircase can reach level ${listed(missing)}, ` +
      'for which the image set has no folder. Change the steps or the range, or add the folder.',
  );
}

function staircaseLevels(plan: StaircasePlan, set: ImageSetOutline): LevelsInUse {
  const present = new Set(set.levels.map(({ name }) => integerLevelValue(name)));
  const problems = sameValues('start_level', set.levels, integerLevelValue);
  const reached = new Set<number | null>();
  for (const rule of plan.staircases) {
    const levels = reachableLevels(rule, (level) => present.has(level));
    const missing = levels.filter((level) => !present.has(level));
    if (missing.length > 0) problems.push(missingFolders(rule, missing));
    for (const level of levels) reached.add(level);
  }
  const levels = set.levels.filter(({ name }) => reached.has(integerLevelValue(name)));
  return { levels, problems };
}

function questLevels(plan: QuestPlan, { levels }: ImageSetOutline): LevelsInUse {
  const problems = sameValues('procedure', levels, levelValue);
  const reject = (key: string, message: string): number => problems.push(error(key, message));
  const names = levels.map(({ name }) => name);
  const named = names.filter((name) => levelValue(name) === null);
  if (named.length > 0) {
    reject('procedure', `QUEST+ needs levels that are numbers, not ${listed(named.map(quoted))}.`);
  }
  if (levels.length < 2 || levels.length > MOST_QUEST_LEVELS) {
    reject('procedure', `QUEST+ needs 2 to ${MOST_QUEST_LEVELS} levels, not ${levels.length}.`);
  }
  const notPositive = names.filter((name) => (levelValue(name) ?? 1) <= 0);
  if (plan.scale === 'linear' && notPositive.length > 0) {
    reject('quest_scale', `"linear" needs levels above 0, and the set has ${listed(notPositive)}.`);
  }
  return { levels, problems };
}

/** The levels that a procedure can show, and those that it could ask for in vain. */
export function levelsInUse(plan: Plan, set: ImageSetOutline): LevelsInUse {
  switch (plan.kind) {
    case 'mocs':
      return mocsLevels(plan, set);
    case 'staircase':
      return staircaseLevels(plan, set);
    case 'quest_plus':
      return questLevels(plan, set);
  }
}
