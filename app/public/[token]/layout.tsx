import type { Metadata } from "next";
import type { ReactNode } from "react";

/** The address is the secret, so search engines must not keep it. */
export const metadata: Metadata = { robots: { index: false, follow: false } };

export default function PublicLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
