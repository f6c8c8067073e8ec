"use client";

import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { uiMessages } from "./messages";
import { useTranslate } from "./use-translate";

interface MoveButtonsProps<Item> {
  name: string;
  items: Item[];
  index: number;
  onChange(items: Item[]): void;
}

/** Moves one item of a list a step up or down. */
export function MoveButtons<Item>({ name, items, index, onChange }: MoveButtonsProps<Item>): ReactNode {
  const t = useTranslate();
  const moves = [
    { to: index - 1, label: uiMessages.moveUp, Icon: ArrowUp },
    { to: index + 1, label: uiMessages.moveDown, Icon: ArrowDown },
  ];
  return moves.map(({ to, label, Icon }) => (
    <Button
      key={label.en}
      small
      variant="quiet"
      aria-label={t(label, { name })}
      disabled={to < 0 || to >= items.length}
      onClick={() => onChange(items.with(index, items[to]).with(to, items[index]))}
    >
      <Icon aria-hidden />
    </Button>
  ));
}
