import { AppError } from "@/platform/app-error";
import { db, type Transaction } from "@/platform/database/client";
import type { Account } from "@/platform/database/generated/client";
import { accountMessages } from "./messages";
import { emailInput } from "./schemas";

export type NewAccount = Pick<Account, "email" | "name"> &
  Partial<Pick<Account, "passwordHash" | "isAdministrator" | "canCreateStudies" | "locale" | "emailConfirmed">>;

/** Takes the password as a hash, so that no transaction waits for argon2. */
export async function createAccount(account: NewAccount, tx: Transaction = db): Promise<Account> {
  const [created] = await tx.account.createManyAndReturn({
    data: { ...account, email: emailInput.parse(account.email) },
    skipDuplicates: true,
  });
  if (!created)
    throw new AppError("CONFLICT", accountMessages.addressTaken, { field: "email", reason: "account_exists" });
  return created;
}
