#include "io/write/export_tikz.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "io/write/figure.h"

/* TeX cannot measure past 16383 pt, so a taller figure is drawn smaller. */
#define TALLEST_POINTS 8000.0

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

void export_tikz(FILE *out, const Exhibit *exhibit)
{
    Figure figure = figure_of(exhibit);
    double scale = MIN(1, TALLEST_POINTS / MAX(figure.width, figure.height));
    fputs("% Needs \\usepackage{tikz}. To fit a page: \\resizebox{\\linewidth}{!}{\\input{FILE}}\n"
          "\\begin{tikzpicture}[x=1pt,y=-1pt,line width=0.7pt,line cap=rect,inner sep=0pt]\n",
          out);
    for (size_t i = 0; i < figure.count && !ferror(out); i++)
        put_shape(out, &figure.shapes[i], scale);
    fputs("\\end{tikzpicture}%\n", out);
    figure_free(&figure);
}
