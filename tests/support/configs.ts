/** Two buttons, and levels 40 to 70 in steps of 2. */
export const STAIRCASE = {
  name: 'Glass staircase',
  num_buttons: 2,
  button1_text: 'Concentric',
  button2_text: 'Radial',
  use_staircase_method: 1,
  start_level: '50',
  minimum_level: '40',
  maximum_level: '70',
  number_of_reversals: '3',
  delta_values: '8,4,4',
  hits_to_finish: '3',
  num_wrong_to_get_easier: '1',
  num_correct_to_get_harder: '2',
};

export function timed(times: { presentation?: number; window?: number }) {
  return {
    infinite_presentation_time: times.presentation === undefined,
    finite_presentation_time: times.presentation,
    infinite_response_window: times.window === undefined,
    finite_response_window: times.window,
  };
}
