/* A user's text is drawn as it is written, and a formula stays on one line. */
#include "ui/terminal/typeset.h"
#include "chromabin/base/memory.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static const char *const names[] = {"x⟦y⟧z", "⟧⟦", "น้ำที่", "tie\u0302\u0301ng", "か\u3099", "5%s"};

START_TEST(a_name_is_never_markup_and_keeps_its_marks)
{
    Text file = {0}, wanted = {0};
    text_add(&file, "format: 2\ntitle: T %s\nsay: S %s\n\"%s\" 0.4 @\"N%s\"", names[_i], names[_i],
             names[_i], names[_i]);
    App *app = drive_input(text_string(&file), "ff", 0);
    for (size_t i = 0; i < 4; i++) {
        text_clear(&wanted);
        text_add(&wanted, "%s%s", (const char *[]){"T ", "S ", "“N", "#1 "}[i], names[_i]);
        drive_keys(app, (const char *[]){"", "", "l", "j"}[i]);
        drive_expect(app, text_string(&wanted));
    }
    text_free(&file);
    text_free(&wanted);
    app_close(app);
}
END_TEST

static const char *const formulas[] = {"α = N − ⌈d/2⌉", "2·LB₁ + ⌈1.5 d⌉", "CD ≥ 2 × 3", "bin 14"};

START_TEST(a_formula_that_fits_a_line_is_not_broken)
{
    App *app = drive(NULL);
    Text text = {0};
    text_add(&text, "Some words come before it, and then comes %s in the middle.", formulas[_i]);
    for (int width = 24; width < 70; width++) {
        Canvas *canvas = &app->canvas;
        canvas_reset(canvas, width, 6);
        canvas_wrap(canvas, canvas_area(canvas), 0, role_style(canvas, ROLE_PLAIN), text.chars);
        char *rows = canvas_text(canvas);
        assert_contains(rows, formulas[_i]);
        free(rows);
    }
    text_free(&text);
    app_close(app);
}
END_TEST

Suite *typeset_suite(void)
{
    Suite *suite = suite_create("typeset");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_name_is_never_markup_and_keeps_its_marks, 0, COUNT_OF(names));
    tcase_add_loop_test(tests, a_formula_that_fits_a_line_is_not_broken, 0, COUNT_OF(formulas));
    return suite;
}
