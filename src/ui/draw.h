/* The parts of the screen. Each draws itself into a rectangle, from the records of the core. */
#ifndef CHROMABIN_UI_DRAW_H
#define CHROMABIN_UI_DRAW_H

#include "ui/app.h"

#include <stdio.h>

void draw_screen(App *app);
void draw_wait(Canvas *canvas, const char *task, size_t done, size_t total);
void draw_start(App *app, Rect area);
void draw_title_bar(App *app, Rect area);
void draw_footer(App *app, Rect area);
void draw_dialog(App *app, Rect area);
void draw_comparison(App *app, Rect area);

/* The items to come. The first is at QUEUE_HEAD columns from the left. */
enum { QUEUE_HEAD = 6 };
void draw_queue(App *app, Rect area);
/* The items of the highlighted interval, with their +1 and −1. */
void draw_tape(App *app, Rect area, Interval interval);

/* A lane's bins, as columns or as an overview. */
void draw_stage(App *app, Lane *lane, Rect area);
/* Bins as cells, from the position `first` on. That at `mark` is pointed out. */
typedef struct {
    size_t first, bins_per_cell, mark;
} Sweep;
void draw_overview_row(App *app, Lane *lane, Rect row, Sweep sweep);
void draw_overview(App *app, Lane *lane, Rect area, size_t focus);

void draw_timeline(App *app, Rect area);
size_t timeline_step_at(size_t items, int width, int x);

/* The words under the bins. */
enum { STORY_LIMIT = 12 };

typedef struct {
    Text text;
    Role role;
    bool is_optional; /* left out where rows are short */
} Paragraph;

typedef struct {
    Paragraph paragraphs[STORY_LIMIT];
    size_t count;
} Story;

Story story_compose(App *app);
/* Starts a paragraph, and returns its text to be filled. */
Text *story_add(Story *story, Role role, bool is_optional);
void story_add_inspection(App *app, Story *story);
void story_add_overlay(App *app, Story *story);
/* The rows that it needs, which change little from step to step. */
int story_height(App *app, const Story *story, int width, int most);
void draw_story(App *app, const Story *story, Rect area);
void story_free(Story *story);

/* A box beside the bins. A new one is a file that defines a Panel, and a row in sidebar.c. */
typedef struct {
    int least_rows; /* these two count the frame */
    int (*wanted_rows)(App *app, const Lane *lane);
    void (*draw)(App *app, Lane *lane, Rect area);
} Panel;

extern const Panel colors_panel, invariants_panel, chart_panel, bin_panel;

int sidebar_width(const Canvas *canvas);
void draw_sidebar(App *app, Lane *lane, Rect area);
/* The colors and invariants of a lane in four bare rows, where there is no room for panels. */
void draw_summary(App *app, Lane *lane, Rect area);
/* At the right end of a line. Returns its width. */
int draw_verdict(Canvas *canvas, Rect line, Verdict verdict);

#endif
