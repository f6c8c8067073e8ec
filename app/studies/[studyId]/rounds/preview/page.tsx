import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { resumePlace } from "@/features/ratings/places";
import { viewIdeas } from "@/features/ratings/view-idea";
import { Preview } from "@/features/rounds/components/preview";
import { getPreviewSheet } from "@/features/rounds/get-preview-sheet";
import { requirePageAccess, type StudyPageProps } from "@/features/studies/page-access";

export default async function PreviewPage({ params, searchParams }: StudyPageProps): Promise<ReactNode> {
  const access = await requirePageAccess(params, ["coordinator"]);
  const sheet = await getPreviewSheet(access);
  const { idea, view } = await searchParams;
  if (!idea && !view) redirect(`/studies/${access.studyId}/rounds/preview${resumePlace(viewIdeas(sheet))}`);
  return <Preview sheet={sheet} />;
}
