import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { buttonStyle, type ButtonLook } from "./button-style";

type ButtonLinkProps = Omit<ComponentProps<"a">, "href"> & ButtonLook & { href: string };

/** A link that looks like a button. With `download` it is a plain link, which Next neither prefetches nor routes. */
export function ButtonLink({ variant, small, className, ...props }: ButtonLinkProps): ReactNode {
  const style = buttonStyle({ variant, small, className });
  return props.download ? <a {...props} className={style} /> : <Link prefetch={false} {...props} className={style} />;
}
