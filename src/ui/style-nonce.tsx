"use client";

import { useState, type ReactNode } from "react";

/** React Aria adds style elements, and looks here for their nonce. Only the one that the document loaded with counts. */
export function StyleNonce({ nonce }: { nonce: string | undefined }): ReactNode {
  const [first] = useState(nonce);
  return first && <meta property="csp-nonce" content={first} />;
}
