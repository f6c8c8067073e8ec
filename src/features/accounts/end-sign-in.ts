import { db } from "@/platform/database/client";

export async function endSignIn(signInId: string | undefined): Promise<void> {
  if (signInId) await db.signIn.deleteMany({ where: { id: signInId } });
}
