export interface Settings {
  /** An absolute path. */
  dataDir: string;
  /** Null where the server sends no mail. */
  smtpUrl: string | null;
}
