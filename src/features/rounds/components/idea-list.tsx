import type { ReactNode } from "react";
import { getTranslate } from "@/platform/text/get-translate";
import { defineMessages } from "@/platform/text/translate";
import { LongList } from "@/ui/long-list";
import type { RoundViewProps } from "./round-props";

const text = defineMessages({ search: { en: "Idea or topic area", fi: "Aihio tai aihealue" } });

interface IdeaListProps<Idea> {
  ideas: Idea[];
  list: RoundViewProps["list"];
  children(shown: Idea[]): ReactNode;
}

export async function IdeaList<Idea extends { title: string; area: string }>({
  ideas,
  list,
  children,
}: IdeaListProps<Idea>): Promise<ReactNode> {
  const t = await getTranslate();
  return (
    <LongList {...list} items={ideas} describe={({ title, area }) => `${title} ${area}`} searchHint={t(text.search)}>
      {children}
    </LongList>
  );
}
