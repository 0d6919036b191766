/* This file writes figures as TikZ pictures for LaTeX. A sequence of steps becomes one picture with
 * a Beamer overlay for each slide.
 *
 * A figure is a list of shapes, which are boxes and labels. A rune is a Unicode character. */
#include "export/formats.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "export/figure.h"

#include <ctype.h>
#include <string.h>

/* TeX cannot measure past 16383 pt, so a taller figure is drawn smaller. */
#define LONGEST_POINTS 8000.0

/* A label's baseline lies this many ems under its middle. */
#define BASELINE_DROP 0.32

/* pdflatex's memory holds about 5 million words, and a picture stays in it until its page is done.
 * Beamer also keeps copies of an overlay's source, and reads all the overlays again for each. */
enum { FIGURE_SHAPE_LIMIT = 7000, OVERLAY_SHAPE_LIMIT = 3000, TOTAL_SHAPE_LIMIT = 20000 };

/* A subscript is set at 7 pt, which is the smallest type that a slide may have. */
#define SUBSCRIPT(text) "\\raisebox{-1.7pt}{\\fontsize{7}{7}\\selectfont " text "}"
#define MATH_SUBSCRIPT(text) "_{\\mbox{\\fontsize{7}{7}\\selectfont$" text "$}}"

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
    {"\"", "{\\ttfamily\\char34}"},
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
    {"₁", SUBSCRIPT("1")},
    {"₂", SUBSCRIPT("2")},
    {"`", "\\`{}"},
    {"₀", SUBSCRIPT("0")},
    {"₃", SUBSCRIPT("3")},
    {"●", "$\\bullet$"},
    {"•", "$\\bullet$"},
    {"○", "$\\circ$"},
    {"β", "$\\beta$"},
    {"Σ", "$\\Sigma$"},
    {"≠", "$\\ne$"},
    {"×", "$\\times$"},
    {"⌊", "$\\lfloor$"},
    {"⌋", "$\\rfloor$"},
    {"↓", "$\\downarrow$"},
    {"↑", "$\\uparrow$"},
    /* TeX's own dots are taller than an item. */
    {"⋮",
     "\\vbox{\\hrule width1pt height1pt\\kern1.3pt\\hrule height1pt\\kern1.3pt\\hrule height1pt}"},
    {"←", "$\\gets$"},
    {"⇒", "$\\Rightarrow$"},
    {"∞", "$\\infty$"},
    {"▲", "$\\bigtriangleup$"},
    {"▼", "\\raisebox{1pt}{$\\bigtriangledown$}"},
    {"▸", "$\\triangleright$"},
    {"✓", "\\ifdefined\\checkmark\\checkmark\\else$\\surd$\\fi{}"},
    {"✗", "$\\times$"},
    {"′", "'"},
    {"…", "\\dots{}"},
    {"─", "\\rule[0.5ex]{0.6em}{0.4pt}"},
};

/* Returns the TeX code for the character, or NULL if it has no special spelling. */
static const char *spelling_of(Rune rune)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *character = spellings[i].character;
        if (utf8_next(&character) == rune)
            return spellings[i].tex;
    }
    return NULL;
}

/* Returns whether LaTeX's default fonts have the character, as tried with pdflatex. */
static bool can_set(Rune rune)
{
    static const char beyond_latin_1[] =
        "ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪū"
        "ŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț‐‑‒–—―‘’“”†‡•‰€™";
    enum { LAST_ASCII = 0x7F, LAST_LATIN_1 = 0xFF };
    if (rune <= LAST_ASCII)
        return true;
    char bytes[5] = {0};
    utf8_encode(rune, bytes);
    if (rune <= LAST_LATIN_1)
        return !strstr("«»ÐÞðþ", bytes);
    return spelling_of(rune) || strstr(beyond_latin_1, bytes);
}

/* Computer Modern Sans is narrower than DejaVu Sans. */
static FigureSettings settings_of(const ExportRequest *request)
{
    return (FigureSettings){
        .type_width = 0.86, .is_slide = request->is_sequence, .can_set = can_set};
}

static void put_text(FILE *out, const Shape *label)
{
    for (const char *at = label->text; *at;) {
        const char *start = at;
        size_t subscript = subscript_length(label->text, at);
        Rune rune = utf8_next(&at);
        at += subscript;
        bool forms_ligature = (rune == '-' || rune == '\'' || rune == ',') && *at == *start;
        if (subscript > 0)
            fprintf(out, SUBSCRIPT("%.*s"), (int)subscript, start + 1);
        else if (forms_ligature)
            fprintf(out, "%c{\\kern0pt}", *start); /* The kern prevents a ligature. */
        else if (rune == ' ' && *at == ' ')
            putc('~', out); /* TeX would make one blank of several. */
        else if (spelling_of(rune))
            fputs(spelling_of(rune), out);
        else
            fwrite(start, 1, (size_t)(at - start), out);
    }
}

/* Returns the length of the word that starts here, or 0 if a single letter or no letter does. */
static size_t word_length(const char *at)
{
    size_t length = 0;
    while ((unsigned char)at[length] < 0x80 && isalpha((unsigned char)at[length]))
        length++;
    return length > 1 ? length : 0;
}

/* A spelling between dollar signs is mathematics already, and any other needs a box of text. */
static void put_math_character(FILE *out, const char **at)
{
    const char *start = *at;
    Rune rune = utf8_next(at);
    const char *spelling = spelling_of(rune);
    if (rune == '<' || rune == '>' || (rune < 0x80 && !spelling))
        putc((int)rune, out);
    else if (rune >= U'₀' && rune <= U'₃')
        fprintf(out, MATH_SUBSCRIPT("%u"), rune - U'₀');
    else if (rune == U'′')
        fputs("\\mbox{'}", out);
    else if (spelling && *spelling == '$')
        fprintf(out, "%.*s ", (int)strlen(spelling) - 2, spelling + 1);
    else if (spelling)
        fprintf(out, "\\mbox{%s}", spelling);
    else
        fprintf(out, "\\mbox{%.*s}", (int)(*at - start), start);
}

/* Words such as CD and OPT are set upright, and keep the blanks beside other words. */
static void put_math(FILE *out, const Shape *label)
{
    putc('$', out);
    for (const char *at = label->text; *at;) {
        size_t subscript = subscript_length(label->text, at), word = word_length(at);
        bool is_between_words = *at == ' ' && at > label->text && isalnum((unsigned char)at[-1]) &&
                                isalnum((unsigned char)at[1]);
        if (subscript > 0) {
            fprintf(out, MATH_SUBSCRIPT("%.*s"), (int)subscript, at + 1);
            at += 1 + subscript;
        } else if (word > 0) {
            fprintf(out, "\\mathsf{%.*s}", (int)word, at);
            at += word;
        } else if (is_between_words) {
            fputs("\\ ", out);
            at++;
        } else {
            put_math_character(out, &at);
        }
    }
    putc('$', out);
}

static void put_color(FILE *out, const char *key, uint32_t rgb)
{
    fprintf(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, rgb >> 16, rgb >> 8 & 0xFF,
            rgb & 0xFF);
}

static void put_box(FILE *out, const Shape *box, Area area)
{
    if (box->is_dashed)
        fputs("\\path[dash pattern=on 1.5pt off 1pt", out);
    else if (box->rgb == NO_RGB)
        fputs("\\path[thick", out);
    else
        fputs("\\path[solid", out);
    if (box->rgb != NO_RGB)
        put_color(out, ",fill", box->rgb);
    if (box->outline != NO_RGB)
        put_color(out, ",draw", box->outline);
    fprintf(out, "] (%.2f,%.2f) %s ++(%.2f,%.2f);\n", area.x, area.y,
            area.height > 0 ? "rectangle" : "--", area.width, area.height);
}

static void put_shape(FILE *out, const Shape *shape, double scale)
{
    static const char *const anchors[] = {
        [ANCHOR_START] = "base west", [ANCHOR_MIDDLE] = "base", [ANCHOR_END] = "base east"};
    Area area = {scale * shape->area.x, scale * shape->area.y, scale * shape->area.width,
                 scale * shape->area.height};
    if (shape->kind == SHAPE_BOX) {
        put_box(out, shape, area);
        return;
    }
    fprintf(out, "\\node[anchor=%s,", anchors[shape->anchor]);
    if (scale < 1)
        fprintf(out, "scale=%.3f,", scale);
    put_color(out, "text", shape->rgb);
    fprintf(out, "] at (%.2f,%.2f) {%s", area.x, area.y + scale * BASELINE_DROP * FONT_SIZE,
            shape->is_bold ? "\\bfseries " : "");
    if (shape->is_math)
        put_math(out, shape);
    else
        put_text(out, shape);
    fputs("};\n", out);
}

/* Appends a note on what was cut so that the slides fit, if anything was. */
static void note_left_out(Text *notes, LeftOut left_out)
{
    Text list = {0};
    text_add(&list, "%s%s", left_out.title ? ", the title" : "",
             left_out.items ? ", the single items" : "");
    for (Part part = 0; part < PARTS; part++)
        if (left_out.parts & parts_of(part))
            text_add(&list, ", '%s'", part_name(part));
    text_add(&list, "%s", left_out.end_of_caption ? ", the end of a caption" : "");
    if (list.length > 0)
        text_add(notes,
                 "so that all text stays at %d pt, slides that are full leave out%s; --show "
                 "chooses the parts\n",
                 FONT_SIZE, list.chars + 1);
    text_free(&list);
}

bool export_tikz_check(const ExportRequest *request, Text *notes, Error *error)
{
    ExportSize export_size = measure_export(request, settings_of(request), TOTAL_SHAPE_LIMIT);
    note_left_out(notes, export_size.left_out);
    if (export_size.unprintable_label.length > 0)
        text_add(
            notes,
            "pdflatex cannot set '%s'; use lualatex or xelatex, with a font that has its letters\n",
            export_size.unprintable_label.chars);
    text_free(&export_size.unprintable_label);
    size_t limit = request->is_sequence ? OVERLAY_SHAPE_LIMIT : FIGURE_SHAPE_LIMIT;
    if (export_size.most_shapes > limit)
        return FAIL(error,
                    "the figure is too large for TeX's memory (over %zu shapes); export an earlier "
                    "step, fewer algorithms, or SVG",
                    limit);
    if (export_size.shapes > TOTAL_SHAPE_LIMIT)
        return FAIL(error,
                    "the overlays are too large for TeX (over %d shapes in all); give fewer "
                    "--steps, or use --format html",
                    TOTAL_SHAPE_LIMIT);
    return true;
}

static void put_beginning(FILE *out)
{
    fprintf(out,
            "\\begin{tikzpicture}[x=1pt,y=-1pt,line width=0.4pt,inner "
            "sep=0pt,font=\\sffamily\\fontsize{%d}{%d}\\selectfont]\n",
            FONT_SIZE, LINE_HEIGHT);
}

static void put_slide(FILE *out, const ExportRequest *request, const Slide *slide)
{
    Figure figure = figure_with_settings(settings_of(request), slide, &(LeftOut){0});
    for (size_t i = 0; i < figure.count && !ferror(out); i++)
        put_shape(out, &figure.shapes[i], MIN(1, LONGEST_POINTS / figure.height));
    figure_free(&figure);
}

/* All overlays share one bounding box, which is then scaled to fit a frame with a title. It takes
 * the line's width, unless it would then be taller than 0.85 of the text's height. */
static void put_overlays(FILE *out, Slides *slides)
{
    ExportSize export_size =
        measure_export(slides->request, settings_of(slides->request), TOTAL_SHAPE_LIMIT);
    Text notes = {0};
    note_left_out(&notes, export_size.left_out);
    fprintf(out,
            "%% Beamer overlays. Needs \\usepackage{tikz}. Use: "
            "\\begin{frame}\\input{FILE}\\end{frame}\n%s%s\\begingroup\\setbox2=\\hbox{",
            notes.length > 0 ? "% Note: " : "", text_string(&notes));
    put_beginning(out);
    fprintf(out, "\\useasboundingbox (0,0) rectangle (%d,%.2f);\n", SLIDE_WIDTH,
            export_size.height);
    while (!ferror(out) && slides_next(slides)) {
        fprintf(out, "\\only<%zu>{%% step %zu\n", slides->number, slides->slide.step);
        put_slide(out, slides->request, &slides->slide);
        fputs("}\n", out);
    }
    fprintf(
        out,
        "\\end{tikzpicture}}%%\n"
        "\\ifdim\\linewidth<%.3f\\textheight\\resizebox{\\linewidth}{!}{\\box2}%%\n"
        "\\else\\makebox[\\linewidth]{\\resizebox{!}{0.85\\textheight}{\\box2}}\\fi\\endgroup%%\n",
        MIN(10, 0.85 * SLIDE_WIDTH / export_size.height));
    text_free(&notes);
    text_free(&export_size.unprintable_label);
}

void export_tikz(FILE *out, const ExportRequest *request)
{
    Slides slides = slides_of(request);
    if (request->is_sequence) {
        put_overlays(out, &slides);
    } else if (slides_next(&slides)) {
        fputs("% Needs \\usepackage{tikz}. To fit a page: "
              "\\resizebox{\\linewidth}{!}{\\input{FILE}}\n",
              out);
        put_beginning(out);
        put_slide(out, request, &slides.slide);
        fputs("\\end{tikzpicture}%\n", out);
    }
    slides_free(&slides);
}
