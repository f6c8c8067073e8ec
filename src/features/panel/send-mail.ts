import { db } from "@/platform/database/client";
import { deliverMail } from "@/platform/mail/deliver-mail";
import type { Letter, Recipient } from "@/platform/mail/letter";
import { createInvitationLinks } from "./invitation-links";

function prepareMail(mailId: string): Promise<{ to: Recipient; letter: Letter } | undefined> {
  return db.$transaction(async (tx) => {
    // Revoking a member's links waits for this lock, so no link is made for an address that has just been changed.
    await tx.$executeRaw`SELECT FROM "Mail" WHERE id = ${mailId}::uuid FOR UPDATE`;
    const mail = await tx.mail.findFirst({ where: { id: mailId, status: "queued" }, include: { member: true } });
    if (!mail?.member.email) return undefined;
    const path = mail.linkPath ?? (await createInvitationLinks(tx, [mail.memberId], true))[0];
    return {
      to: { address: mail.member.email, name: mail.member.name },
      letter: { subject: mail.subject, body: mail.body, link: { label: mail.linkLabel, path } },
    };
  });
}

/** The job behind `mailMembers`. It throws to be tried again, and notes each failure where the coordinator sees it. */
export async function sendMail(mailId: string, isLastAttempt: boolean): Promise<void> {
  const mail = await prepareMail(mailId);
  if (!mail) return;
  const failure = await deliverMail(mail.to, mail.letter);
  const willRetry = failure && !failure.isPermanent && !isLastAttempt;
  const status = willRetry ? "queued" : failure ? "failed" : "sent";
  await db.mail.updateMany({ where: { id: mailId }, data: { status, error: failure?.reason ?? null } });
  if (willRetry) throw new Error(`The mail server did not take a mail (${failure.code}).`);
}
