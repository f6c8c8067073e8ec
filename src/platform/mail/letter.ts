export interface Letter {
  subject: string;
  /** Plain text, so that nothing a user wrote can become markup. */
  body: string;
  link: { label: string; path: string };
}

export interface Recipient {
  address: string;
  name: string | null;
}
