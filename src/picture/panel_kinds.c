/* This file has what all kinds of panel share: how they write a number, and how they write the
 * verdict on an inequality. */
#include "chromabin/picture/panel_kinds.h"

#include "chromabin/base/memory.h"

#include <inttypes.h>
#include <stdio.h>

ShortText number_text(int64_t number)
{
    ShortText result;
    snprintf(result.text, sizeof result.text, "%s%" PRId64, number < 0 ? "−" : "",
             number < 0 ? -number : number);
    return result;
}

static const char *const violation_words[] = {[WORDING_FULL] = "VIOLATED",
                                              [WORDING_SHORT] = "fails",
                                              [WORDING_SIGNS] = "",
                                              [WORDING_TERSE] = ""};

/* Returns how to write the verdict on the inequality that `part` names. TIGHT means that the sides
 * are equal. A lesson hides PART_LOST to leave violations unmarked. */
VerdictStyle verdict_style(const Picture *picture, Verdict verdict, Wording wording, Part part)
{
    Role numbers = picture_points_at(picture, NO_COLOR, part) ? ROLE_CURSOR : ROLE_PLAIN;
    if (verdict != VIOLATED) {
        const char *word = verdict == TIGHT && wording < WORDING_SIGNS ? "tight" : "";
        return (VerdictStyle){.relation = "≤",
                              .sign = "✓",
                              .word = word,
                              .numbers = numbers,
                              .sign_role = ROLE_GOOD,
                              .word_role = ROLE_WARNING};
    }
    if (!picture_shows(picture, PART_LOST))
        return (VerdictStyle){.relation = ">", .sign = "", .word = "", .numbers = numbers};
    return (VerdictStyle){.relation = ">",
                          .sign = "✗",
                          .word = violation_words[wording],
                          .numbers = ROLE_VIOLATION,
                          .sign_role = ROLE_VIOLATION,
                          .word_role = ROLE_VIOLATION};
}

void panel_add_verdict(Panel *panel, size_t column, VerdictStyle style)
{
    panel_add(panel, (Span){.column = column, .role = style.sign_role}, "%s", style.sign);
    panel_add(panel, (Span){.column = column + 1, .role = style.word_role}, "%s", style.word);
}

void panel_set_verdict_columns(Panel *panel, size_t column, Wording wording)
{
    panel_set_column(panel, column, 1, "✓");
    panel->gaps[column + 1] = 1;
    panel_add(panel, (Span){SPAN_SAMPLE, ROLE_VIOLATION, .column = column + 1}, "%s",
              violation_words[wording]);
}
