import { defineMessages } from "@/platform/text/translate";

export const roundMessages = defineMessages({
  noIdeas: {
    en: "Add at least one idea before opening the round.",
    fi: "Lisää ainakin yksi aihio ennen kierroksen avaamista.",
  },
});
