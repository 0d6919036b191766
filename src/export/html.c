#include "export/html.h"

#include "export/survey.h"
#include "export/svg.h"

enum { TOTAL_SHAPE_LIMIT = 2 * SVG_SHAPE_LIMIT };

/* Without the script, and on paper, the slides follow each other. */
static const char style[] =
    "body { margin: 0; background: #fff; color: #1a1a1a;\n"
    "  font: clamp(16px, 2.5vh, 30px)/1.4 'DejaVu Sans', Verdana, sans-serif }\n"
    "section { padding: 0 1em 1em; break-inside: avoid }\n"
    "section + section { border-top: 1px solid #ccc }\n"
    "svg { display: block; margin: auto; max-width: 100%; height: auto }\n"
    "p { max-width: 52em; margin: .5em auto; white-space: pre-wrap; overflow-wrap: anywhere }\n"
    "nav { display: none }\n"
    "@media screen {\n"
    "  .live section { display: none; border: 0 }\n"
    "  .live section.current { display: block }\n"
    "  .live svg { width: 100%; max-height: calc(100vh - 4em) }\n"
    "  .live .captioned svg { max-height: 66vh }\n"
    "  .live nav { display: flex; flex-wrap: wrap; gap: .4em; align-items: center;\n"
    "    position: sticky; top: 0; padding: .4em 1em; background: #eee }\n"
    "  button { font: inherit }\n"
    "  small { margin-left: auto; color: #555 }\n"
    "}\n"
    "@media print { body { font-size: 11pt } svg { max-height: 11cm } }\n";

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

bool export_html_check(const Show *show, Error *error)
{
    Survey survey = survey_of(show, WITHOUT_CAPTIONS, TOTAL_SHAPE_LIMIT);
    if (survey.most_shapes > SVG_SHAPE_LIMIT)
        return FAIL(error,
                    "a figure is too large for a page (over %d shapes); export earlier steps, "
                    "fewer algorithms, or text",
                    SVG_SHAPE_LIMIT);
    return survey.shapes <= TOTAL_SHAPE_LIMIT ||
           FAIL(error,
                "the steps are too many for one page (over %d shapes in all); export fewer, such "
                "as with --steps %zu-%zu",
                TOTAL_SHAPE_LIMIT, show->first, show->first + survey.slides / 2);
}

static bool has_captions(const Show *show)
{
    Slides slides = slides_of(show);
    bool found = false;
    while (!found && slides_next(&slides))
        found = *slides.slide.caption;
    slides_free(&slides);
    return found;
}

static void put_slide(FILE *out, const Slide *slide, size_t items, Area frame)
{
    fprintf(out, "<section id=\"step-%zu", slide->step);
    if (slide->page > 0)
        fprintf(out, "-%zu", slide->page + 1);
    fprintf(out, "\" aria-label=\"Step %zu of %zu", slide->step, items);
    if (slide->page_count > 1)
        fprintf(out, ", page %zu of %zu", slide->page + 1, slide->page_count);
    fputs("\">\n", out);
    Figure figure = figure_of(slide, WITHOUT_CAPTIONS);
    svg_put_figure(out, &figure, frame);
    figure_free(&figure);
    if (*slide->caption) {
        fputs("<p>", out);
        svg_put_text(out, slide->caption);
        fputs("</p>\n", out);
    }
    fputs("</section>\n", out);
}

void export_html(FILE *out, const Show *show)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
          out);
    svg_put_text(out, show_title(show));
    fprintf(out, "</title>\n<style>\n%s</style>\n</head>\n<body%s>\n%s", style,
            has_captions(show) ? " class=\"captioned\"" : "", controls);
    Survey survey = survey_of(show, WITHOUT_CAPTIONS, TOTAL_SHAPE_LIMIT);
    Slides slides = slides_of(show);
    while (!ferror(out) && slides_next(&slides))
        put_slide(out, &slides.slide, show_instance(show)->count,
                  survey.by_count[slides.slide.count]);
    slides_free(&slides);
    fprintf(out, "<script>\n%s</script>\n</body>\n</html>\n", script);
}
