"use client";

import { useState, type ReactNode } from "react";
import { accountMessages } from "@/features/accounts/messages";
import { memberName } from "@/features/studies/member-name";
import { Table } from "@/ui/table";
import { useTranslate } from "@/ui/use-translate";
import type { PanelMember } from "../list-members";
import { panelMessages as m } from "../messages";
import { AssignBar } from "./assign-bar";
import { MemberActions } from "./member-actions";
import { MemberRole, MemberStatus } from "./member-facts";

export function MemberTable({ members }: { members: PanelMember[] }): ReactNode {
  const t = useTranslate();
  const [selectedIds, setSelectedIds] = useState<string[]>([]);
  const expertIds = members
    .filter(({ role, state }) => role === "expert" && state !== "removed" && state !== "erased")
    .map(({ id }) => id);
  const shownSelection = selectedIds.filter((id) => expertIds.includes(id));

  const checkbox = (label: string, ids: string[]) => (
    <input
      type="checkbox"
      aria-label={label}
      className="block size-5 accent-accent"
      checked={ids.every((id) => selectedIds.includes(id))}
      onChange={({ target }) =>
        setSelectedIds([...selectedIds.filter((id) => !ids.includes(id)), ...(target.checked ? ids : [])])
      }
    />
  );

  if (members.length === 0) return null;
  return (
    <div>
      <Table label={t(m.members)}>
        <thead>
          <tr>
            <td className="w-8">{expertIds.length > 0 && checkbox(t(m.selectAll), expertIds)}</td>
            <th scope="col">{t(m.person)}</th>
            <th scope="col">{t(m.role)}</th>
            <th scope="col">{t(m.state)}</th>
            <th scope="col">
              <span className="sr-only">{t(m.actions)}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {members.map((member) => (
            <tr key={member.id}>
              <td>
                {expertIds.includes(member.id) && checkbox(t(m.select, { name: memberName(member, t) }), [member.id])}
              </td>
              <th scope="row" className="min-w-44 wrap-anywhere">
                {memberName(member, t)}
                {member.isViewer && <span className="font-normal text-muted"> ({t(accountMessages.you)})</span>}
                {member.name && <span className="block font-normal text-muted">{member.email}</span>}
              </th>
              <td className="max-w-64">
                <MemberRole member={member} />
              </td>
              <td className="max-w-72 min-w-40">
                <MemberStatus member={member} />
              </td>
              <td>
                <div className="-my-1.5 flex justify-end whitespace-nowrap">
                  <MemberActions member={member} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {shownSelection.length > 0 && <AssignBar memberIds={shownSelection} onAssigned={() => setSelectedIds([])} />}
    </div>
  );
}
