import { Search } from "lucide-react";
import NextForm from "next/form";
import type { ReactNode } from "react";
import { getTranslate } from "@/platform/text/get-translate";
import { defineMessages } from "@/platform/text/translate";
import { Button } from "./button";
import { ButtonLink } from "./button-link";
import { TextField } from "./fields";

const PAGE_SIZE = 50;

const text = defineMessages({
  search: { en: "Search", fi: "Hae" },
  nothingFound: { en: "Nothing matches. Try a shorter search.", fi: "Mitään ei löytynyt. Kokeile lyhyempää hakua." },
  pages: { en: "Pages", fi: "Sivut" },
  range: {
    en: "{first, number}–{last, number} of {count, number}",
    fi: "{first, number}–{last, number} / {count, number}",
  },
  previous: { en: "Previous", fi: "Edellinen" },
  next: { en: "Next", fi: "Seuraava" },
});

interface LongListProps<Item> {
  items: Item[];
  /** The words by which an item is found. */
  describe(item: Item): string;
  searchHint: string;
  /** The page's own search parameters, of which `search` and `page` are read. */
  query: Record<string, unknown>;
  /** Parameters that searching and paging must not drop. */
  keep?: Record<string, string>;
  children(shown: Item[]): ReactNode;
}

/** Searches and pages a list on the server, with an address for every view. A short list gets neither. */
export async function LongList<Item>({
  items,
  describe,
  searchHint,
  query,
  keep = {},
  children,
}: LongListProps<Item>): Promise<ReactNode> {
  const t = await getTranslate();
  const search = typeof query.search === "string" ? query.search.trim() : "";
  const words = search.toLowerCase().split(/\s+/);
  const matches = items.filter((item) => words.every((word) => describe(item).toLowerCase().includes(word)));
  const lastPage = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const page = Math.min(Math.max(1, Math.trunc(Number(query.page)) || 1), lastPage);
  const first = (page - 1) * PAGE_SIZE;
  const shown = matches.slice(first, first + PAGE_SIZE);
  const pageLink = (number: number, label: string) => (
    <ButtonLink small href={`?${new URLSearchParams({ ...keep, search, page: String(number) })}`}>
      {label}
    </ButtonLink>
  );
  return (
    <>
      {(search || items.length > 10) && (
        <NextForm action="" scroll={false} role="search" className="flex max-w-xl items-start gap-2">
          {Object.entries(keep).map(([name, value]) => (
            <input key={name} type="hidden" name={name} value={value} />
          ))}
          <TextField
            type="search"
            name="search"
            label={searchHint}
            placeholder={searchHint}
            hideLabel
            defaultValue={search}
            className="flex-1"
          />
          <Button type="submit">
            <Search aria-hidden />
            {t(text.search)}
          </Button>
        </NextForm>
      )}
      {children(shown)}
      {matches.length === 0 && <p className="text-muted">{t(text.nothingFound)}</p>}
      {lastPage > 1 && (
        <nav aria-label={t(text.pages)} className="flex flex-wrap items-center justify-end gap-3 text-sm">
          {t(text.range, { first: first + 1, last: first + shown.length, count: matches.length })}
          {page > 1 && pageLink(page - 1, t(text.previous))}
          {page < lastPage && pageLink(page + 1, t(text.next))}
        </nav>
      )}
    </>
  );
}
