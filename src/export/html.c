/* This file exports slides as one web page, with a section for each slide. A run is one
 * player's packing of the input, and the tape is the row of the input's items. The pictures are
 * inline SVG images, and the captions and the blackboard are ordinary HTML.
 *
 * A shape is one box or label of an image. Several inputs may share a page: `request->next` is the
 * next of them, and a slide's `part` numbers its input from 1, or is 0 if there is only one. */
#include "export/formats.h"

#include "export/figure.h"
#include "export/figure_bins.h"

enum { TOTAL_SHAPE_LIMIT = 2 * SVG_SHAPE_LIMIT };
/* Each run is an image of its own, so narrow that its type can be read on a phone. */
enum { IMAGE_WIDTH = 254, IMAGE_MARGIN = 2 };

/* Without the script, and on paper, the slides follow each other. */
static const char style[] =
    "body { margin: 0; background: #fff; color: #1a1a1a;\n"
    "  font: clamp(16px, 2.5vh, 30px)/1.4 'DejaVu Sans', Verdana, sans-serif }\n"
    "section { padding: .5em 8px 1em; break-inside: avoid; margin: auto; max-width: 1300px }\n"
    "section + section { border-top: 1px solid #ccc }\n"
    "h1, p { max-width: 640px; margin: .5em auto; white-space: pre-wrap; overflow-wrap: anywhere "
    "}\n"
    "h1 { font-size: 1em; padding: 0 8px }\n"
    "div { display: flex; flex-wrap: wrap; justify-content: center; align-items: flex-start;\n"
    "  gap: 0 20px }\n"
    "svg { flex: 1 1 374px; min-width: 0; max-width: clamp(374px, 70vh, 640px); height: auto }\n"
    "table { max-width: 640px; margin: .5em auto; border-collapse: collapse }\n"
    "td { padding: .1em .15em; vertical-align: baseline; font-weight: bold }\n"
    "td:first-child { text-align: right }\n"
    "td.words { text-align: left; font-weight: normal; padding-left: .8em }\n"
    ".sum { border-top: 1px solid }\n"
    ".claim { color: #0050c8; font-weight: bold }\n"
    ".numbers td { color: #0050c8; font-weight: normal }\n"
    ".false { background: #ffb3ff }\n"
    "nav { display: none }\n"
    "@media screen {\n"
    "  .live section { display: none; border: 0 }\n"
    "  .live section.current { display: block }\n"
    "  .live nav { display: flex; flex-wrap: wrap; gap: .4em; align-items: center;\n"
    "    position: sticky; top: 0; padding: .4em 8px; background: #eee }\n"
    "  button { font: inherit }\n"
    "  small { margin-left: auto; color: #555 }\n"
    "}\n"
    "@media print { body { font-size: 11pt } svg { flex-basis: 8cm; max-width: 9cm } }\n";

static const char controls[] =
    "<nav><button id='first'>First</button><button id='back'>← Back</button>\n"
    "<button id='next'>Next →</button><button id='last'>Last</button>\n"
    "<span id='place' aria-live='polite'></span><small>Keys: ← → Home End</small></nav>\n";

static const char script[] =
    "const slides = [...document.querySelectorAll('section')];\n"
    "const element = id => document.getElementById(id);\n"
    "let at = 0;\n"
    "function show(index) {\n"
    "  slides[at].classList.remove('current');\n"
    "  at = Math.max(0, Math.min(index, slides.length - 1));\n"
    "  slides[at].classList.add('current');\n"
    "  element('place').textContent = slides[at].getAttribute('aria-label');\n"
    "}\n"
    "function go(index) {\n"
    "  show(index);\n"
    "  location.replace('#' + slides[at].id);\n"
    "}\n"
    "const followHash = () => show(slides.findIndex(slide => '#' + slide.id === location.hash));\n"
    "const moves = {first: () => go(0), back: () => go(at - 1), next: () => go(at + 1),\n"
    "  last: () => go(slides.length)};\n"
    "const keys = {Home: 'first', ArrowLeft: 'back', PageUp: 'back', ArrowRight: 'next',\n"
    "  PageDown: 'next', End: 'last'};\n"
    "for (const id in moves) element(id).onclick = moves[id];\n"
    "addEventListener('keydown', event => {\n"
    "  if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;\n"
    "  event.preventDefault();\n"
    "  moves[keys[event.key]]();\n"
    "});\n"
    "addEventListener('hashchange', followHash);\n"
    "document.documentElement.classList.add('live');\n"
    "followHash();\n";

bool export_html_check(const ExportRequest *request, Text *notes, Error *error)
{
    (void)notes;
    ExportSize export_size = measure_export(request, svg_settings, TOTAL_SHAPE_LIMIT);
    if (export_size.most_shapes > SVG_SHAPE_LIMIT)
        return FAIL(error,
                    "a figure is too large for a page (over %d shapes); export earlier steps, "
                    "fewer algorithms, or text",
                    SVG_SHAPE_LIMIT);
    if (export_size.shapes > TOTAL_SHAPE_LIMIT)
        return FAIL(
            error,
            "the steps are too many for one page (over %d shapes in all); export fewer, such "
            "as with --steps %zu-%zu",
            TOTAL_SHAPE_LIMIT, request->first, request->first + export_size.slides / 2);
    return true;
}

/* Writes the figure as an image, and empties it. Its marks are kept for the legend. */
static void put_image(FILE *out, Figure *figure)
{
    if (figure->count > 0)
        svg_put_figure(out, figure, IMAGE_MARGIN);
    Figure next = figure_like(figure, IMAGE_WIDTH);
    next.marks = figure->marks;
    figure_free(figure);
    *figure = next;
}

/* An image is too narrow for a table of several runs, so each run has panels of its own. */
static void add_panels_of_run(Figure *figure, const Picture *picture, size_t run)
{
    Picture with_run_active = *picture;
    with_run_active.active = run;
    Picture only_this_run = picture_of_active_run(&with_run_active);
    figure_add_panels(figure, &only_this_run);
}

static void put_picture(FILE *out, const Picture *picture)
{
    Figure figure = {.width = IMAGE_WIDTH, .type_width = svg_settings.type_width};
    fputs("<div>", out);
    figure_add_tape(&figure, picture);
    put_image(out, &figure);
    fputs("</div><div>", out);
    for (size_t i = 0; i < picture->count; i++) {
        figure_add_run(&figure, picture, &picture->runs[i], (BinRoom){0});
        add_panels_of_run(&figure, picture, i);
        put_image(out, &figure);
    }
    fputs("</div><div>", out);
    figure_add_legend(&figure, picture, figure.marks);
    figure_skip(&figure, 2);
    figure_add_sentences(&figure, picture);
    put_image(out, &figure);
    fputs("</div>\n", out);
}

static void put_title(FILE *out, const char *title)
{
    fputs("<h1>", out);
    svg_put_text(out, title);
    fputs("</h1>\n", out);
}

/* A symbol such as CD_b gets a real subscript. */
static void put_words(FILE *out, const char *words)
{
    for (const char *at = words; *at;) {
        size_t subscript = subscript_length(words, at);
        if (subscript > 0) {
            fprintf(out, "<sub>%.*s</sub>", (int)subscript, at + 1);
            at += 1 + subscript;
        } else {
            svg_put_rune(out, &at);
        }
    }
}

static void put_paragraph(FILE *out, const char *tag, const char *words)
{
    if (!*words)
        return;
    fputs(tag, out);
    put_words(out, words);
    fputs("</p>\n", out);
}

static void put_sides(FILE *out, const FormulaSides *sides)
{
    put_words(out, text_string(&sides->left));
    fputs("</td><td>", out);
    put_words(out, text_string(&sides->relation));
    putc(' ', out);
    put_words(out, text_string(&sides->right));
}

/* Each line is a row with its formula and its reason, and its numbers have a row under that. A
 * CUE_THEN is a sentence with no formula, and a CUE_VIOLATION is false in this picture. */
static void put_board_line(FILE *out, const BoardLine *line)
{
    fputs(line->kind == CUE_SUM ? "<tr class=\"sum\">" : "<tr>", out);
    if (line->kind != CUE_THEN) {
        fputs("<td>", out);
        put_sides(out, &line->formula);
        fputs("</td>", out);
    }
    fputs(line->kind == CUE_THEN ? "<td class=\"words\" colspan=\"3\">" : "<td class=\"words\">",
          out);
    put_words(out, text_string(&line->words));
    fputs("</td></tr>\n", out);
    if (!line->has_numbers)
        return;
    fprintf(out, "<tr class=\"%s\"><td>", line->kind == CUE_VIOLATION ? "false" : "numbers");
    put_sides(out, &line->numbers.terms);
    fprintf(out, "</td><td class=\"words\">%s in this picture</td></tr>\n",
            line->kind == CUE_VIOLATION ? "✗ violated" : "");
}

static void put_board(FILE *out, const Board *board)
{
    if (board->count == 0)
        return;
    fputs("<table>\n", out);
    for (size_t i = 0; i < board->count; i++)
        put_board_line(out, &board->lines[i]);
    fputs("</table>\n", out);
}

static void put_slide(FILE *out, const Slide *slide, size_t items)
{
    fprintf(out, slide->part > 0 ? "<section id=\"part-%zu-" : "<section id=\"", slide->part);
    fprintf(out, "step-%zu", slide->step);
    if (slide->page > 0)
        fprintf(out, "-%zu", slide->page + 1);
    fprintf(out, "%s\" aria-label=\"", slide->is_answer ? "-answer" : "");
    if (slide->part > 0)
        fprintf(out, "Part %zu. ", slide->part);
    fprintf(out, "Step %zu of %zu", slide->step, items);
    if (slide->page_count > 1)
        fprintf(out, ", page %zu of %zu", slide->page + 1, slide->page_count);
    fputs("\">\n", out);
    if (slide->part > 0)
        put_title(out, slide->title);
    if (!slide->is_words_alone)
        put_picture(out, &slide->picture);
    put_paragraph(out, "<p class=\"claim\">", slide->claim);
    put_paragraph(out, "<p>", slide->caption);
    put_board(out, slide->board);
    put_paragraph(out, "<p>", slide->question);
    fputs("</section>\n", out);
}

void export_html(FILE *out, const ExportRequest *request)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
          out);
    svg_put_text(out, request_title(request));
    fprintf(out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n%s", style, controls);
    if (!request->next)
        put_title(out, request_title(request));
    Slides slides = slides_of(request);
    while (!ferror(out) && slides_next(&slides))
        put_slide(out, &slides.slide, request_instance(slides.request)->count);
    slides_free(&slides);
    fprintf(out, "<script>\n%s</script>\n</body>\n</html>\n", script);
}
