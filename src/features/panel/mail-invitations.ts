import type { StudyChange } from "@/features/studies/change-study";
import { INVITATION_DAYS } from "./invitation-links";
import { invitationMessages as m, roleExplanations } from "./invitation-messages";
import { mailMembers } from "./mail-members";

export async function mailInvitations(change: StudyChange, memberIds: string[]): Promise<number> {
  const { tx, studyId } = change;
  const { title, description } = await tx.study.findUniqueOrThrow({ where: { id: studyId } });
  const coordinators = await tx.member.findMany({
    where: { studyId, role: "coordinator", removedAt: null, accountId: { not: null } },
    orderBy: { number: "asc" },
  });
  const contact = coordinators.find(({ id }) => id === change.memberId) ?? coordinators[0];
  return mailMembers(
    change,
    memberIds,
    (t, { role }) => ({
      subject: t(m.subject, { title }),
      body: [
        `${t(m.invited, { title })} ${t(roleExplanations[role])}`,
        description,
        contact && t(m.contact, { name: contact.name ?? "", email: contact.email ?? "" }),
        t(m.personalLink, { days: INVITATION_DAYS }),
      ]
        .filter(Boolean)
        .join("\n\n"),
      link: { label: t(m.open), path: `/studies/${studyId}` },
    }),
    { alsoInvited: true },
  );
}
