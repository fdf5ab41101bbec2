import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/lib/browsers.js';

/** Keeps Chromium's own traffic off the network: tests talk to loopback only. */
export const QUIET_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

export const launchOptions: LaunchOptions = { executablePath: findChromium(), args: QUIET_ARGS };
