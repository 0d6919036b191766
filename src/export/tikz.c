#include "export/tikz.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "export/survey.h"

/* TeX cannot measure past 16383 pt, so a taller figure is drawn smaller. That does not help a wide
 * one: TeX measures a word before it scales it. */
#define LONGEST_POINTS 8000.0

/* pdflatex's memory holds about 5 million words, and a picture stays in it until its page is done.
 * Beamer also keeps copies of an overlay's source, and reads all the overlays again for each. */
enum { FIGURE_SHAPE_LIMIT = 7000, OVERLAY_SHAPE_LIMIT = 3000, TOTAL_SHAPE_LIMIT = 20000 };

static const char *spelling_of(Rune rune)
{
    static const struct {
        const char *character, *tex;
    } spellings[] = {
        {"\\", "\\textbackslash{}"},
        {"{", "\\{"},
        {"}", "\\}"},
        {"$", "\\$"},
        {"&", "\\&"},
        {"%", "\\%"},
        {"#", "\\#"},
        {"_", "\\_"},
        {"^", "\\textasciicircum{}"},
        {"~", "\\textasciitilde{}"},
        {"<", "\\textless{}"},
        {">", "\\textgreater{}"},
        {"|", "\\textbar{}"},
        {"\"", "''"},
        {"\n", " "},
        {"α", "$\\alpha$"},
        {"ε", "$\\varepsilon$"},
        {"δ", "$\\delta$"},
        {"≤", "$\\le$"},
        {"≥", "$\\ge$"},
        {"⌈", "$\\lceil$"},
        {"⌉", "$\\rceil$"},
        {"·", "$\\cdot$"},
        {"→", "$\\to$"},
        {"−", "$-$"},
        {"≈", "$\\approx$"},
        {"₁", "$_1$"},
        {"₂", "$_2$"},
        {"`", "\\`{}"},
        {"₀", "$_0$"},
        {"₃", "$_3$"},
        {"β", "$\\beta$"},
        {"Σ", "$\\Sigma$"},
        {"≠", "$\\ne$"},
        {"×", "$\\times$"},
        {"⌊", "$\\lfloor$"},
        {"⌋", "$\\rfloor$"},
        {"←", "$\\gets$"},
        {"⇒", "$\\Rightarrow$"},
        {"∞", "$\\infty$"},
        {"▲", "$\\bigtriangleup$"},
        {"▼", "$\\bigtriangledown$"},
        {"▸", "$\\triangleright$"},
        {"✓", "$\\surd$"},
        {"✗", "$\\times$"},
        {"…", "\\dots{}"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *character = spellings[i].character;
        if (utf8_next(&character) == rune)
            return spellings[i].tex;
    }
    return NULL;
}

static void put_text(FILE *out, const Shape *label)
{
    for (const char *at = label->text; *at;) {
        const char *start = at;
        Rune rune = utf8_next(&at);
        if (label->is_formula && rune == '_')
            fprintf(out, "$_%c$", *at++);
        else if ((rune == '-' || rune == '\'' || rune == ',') && *at == *start)
            fprintf(out, "%c{\\kern0pt}", *start); /* no ligature */
        else if (spelling_of(rune))
            fputs(spelling_of(rune), out);
        else
            fwrite(start, 1, (size_t)(at - start), out);
    }
}

static void put_color(FILE *out, const char *key, uint32_t rgb)
{
    fprintf(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, rgb >> 16, rgb >> 8 & 0xFF,
            rgb & 0xFF);
}

static void put_shape(FILE *out, const Shape *shape, double scale)
{
    static const char *const anchors[] = {"mid west", "mid", "mid east"};
    double x = scale * shape->x, y = scale * shape->y, width = scale * shape->width,
           height = scale * shape->height;
    if (shape->kind == SHAPE_BOX) {
        fputs("\\draw[line width=0.3pt,", out);
        put_color(out, "fill", shape->rgb);
        fprintf(out, "] (%.2f,%.2f) rectangle ++(%.2f,%.2f);\n", x, y, width, height);
    } else if (shape->kind == SHAPE_LINE) {
        fprintf(out, "\\draw (%.2f,%.2f) -- ++(%.2f,%.2f);\n", x, y, width, height);
    } else {
        fprintf(out, "\\node[anchor=%s,scale=%.2f,", anchors[shape->anchor], height / 10);
        put_color(out, "text", shape->rgb);
        fprintf(out, "] at (%.2f,%.2f) {%s", x, y, shape->bold ? "\\bfseries " : "");
        put_text(out, shape);
        fputs("};\n", out);
    }
}

bool export_tikz_check(const Show *show, Error *error)
{
    Survey survey = survey_of(show, WITH_CAPTIONS, TOTAL_SHAPE_LIMIT);
    size_t limit = show->is_sequence ? OVERLAY_SHAPE_LIMIT : FIGURE_SHAPE_LIMIT;
    if (survey.most_shapes > limit)
        return FAIL(error,
                    "the figure is too large for TeX's memory (over %zu shapes); export an earlier "
                    "step, fewer algorithms, or SVG",
                    limit);
    if (survey.shapes > TOTAL_SHAPE_LIMIT)
        return FAIL(error,
                    "the overlays are too large for TeX (over %d shapes in all); give fewer "
                    "--steps, or use --format html",
                    TOTAL_SHAPE_LIMIT);
    return survey.all.width <= LONGEST_POINTS ||
           FAIL(error, "the figure is wider than TeX can measure; shorten the longest word of its "
                       "title or captions, or export SVG");
}

#define PICTURE "\\begin{tikzpicture}[x=1pt,y=-1pt,line width=0.7pt,line cap=rect,inner sep=0pt]\n"

static void put_slide(FILE *out, const Slide *slide, double scale)
{
    Figure figure = figure_of(slide, WITH_CAPTIONS);
    for (size_t i = 0; i < figure.count && !ferror(out); i++)
        put_shape(out, &figure.shapes[i], scale);
    figure_free(&figure);
}

/* One bounding box for all of them, which is then fitted to a frame with a title. The scale changes
 * only with the number of runs, as the layout does. */
static void put_overlays(FILE *out, Slides *slides, const Survey *survey, double scale)
{
    Area box = survey->all;
    fprintf(out,
            "%% Beamer overlays. Needs \\usepackage{tikz}. Use: "
            "\\begin{frame}\\input{FILE}\\end{frame}\n"
            "\\begingroup\\setbox2=\\hbox{" PICTURE
            "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n",
            scale * box.width, scale * box.height);
    while (!ferror(out) && slides_next(slides)) {
        fprintf(out, "\\only<%zu>{%% step %zu\n", slides->number, slides->slide.step);
        Area own = survey->by_count[slides->slide.count];
        put_slide(out, &slides->slide, scale * MIN(box.width / own.width, box.height / own.height));
        fputs("}\n", out);
    }
    fprintf(
        out,
        "\\end{tikzpicture}}%%\n"
        "\\ifdim\\linewidth<%.3f\\textheight\\resizebox{\\linewidth}{!}{\\box2}%%\n"
        "\\else\\makebox[\\linewidth]{\\resizebox{!}{0.85\\textheight}{\\box2}}\\fi\\endgroup%%\n",
        MIN(10, 0.85 * box.width / box.height));
}

void export_tikz(FILE *out, const Show *show)
{
    Survey survey = survey_of(show, WITH_CAPTIONS, TOTAL_SHAPE_LIMIT);
    double scale = MIN(1, LONGEST_POINTS / survey.all.height);
    Slides slides = slides_of(show);
    if (show->is_sequence) {
        put_overlays(out, &slides, &survey, scale);
    } else if (slides_next(&slides)) {
        fputs("% Needs \\usepackage{tikz}. To fit a page: "
              "\\resizebox{\\linewidth}{!}{\\input{FILE}}\n" PICTURE,
              out);
        put_slide(out, &slides.slide, scale);
        fputs("\\end{tikzpicture}%\n", out);
    }
    slides_free(&slides);
}
