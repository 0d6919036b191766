/* LaunchOptions says how a session begins: with which instance and players, at which step, and
 * whether the user watches, takes a quiz or plays a game. */
#ifndef CHROMABIN_SESSION_LAUNCH_H
#define CHROMABIN_SESSION_LAUNCH_H

#include "chromabin/session/session.h"

typedef enum { ACTIVITY_WATCH, ACTIVITY_QUIZ, ACTIVITY_PLAY, ACTIVITY_SEND } Activity;

typedef struct {
    Activity activity;
    Instance *instance;
    Lineup lineup;        /* This has at most RUN_LIMIT players. */
    bool keeps_lineup;    /* The instance's cues may not change the lineup. */
    Arrivals *arrivals;   /* This is borrowed, and may be NULL. */
    Condition *invariant; /* This may be NULL. */
    ReadOptions options;  /* A reload reads the file with these. Their strings are borrowed. */
    size_t step;
    InstanceList rest;         /* These inputs follow on the screen. The App takes them over. */
    Presentation presentation; /* A view or overlay that is not zero overrules the cues. */
} LaunchOptions;

/* Sets up a game for which no input was given. A user who sends starts with no items. A user who
 * packs gets the adversary's first item, or a small instance if there is no adversary. */
bool launch_of_game(LaunchOptions *launch, Activity activity, Adversary adversary, Error *error);
/* Sets up watching the instance with the players that it names, and takes the instance over. If
 * `instance` is NULL, it fails and leaves the error as it is. */
bool launch_of_instance(LaunchOptions *launch, Instance *instance, Error *error);

/* Starts the session, which takes over the instance and the invariant. If the instance cannot be
 * packed, the session keeps its old instance. */
bool launch_session(Session *session, const LaunchOptions *launch, Error *error);

#endif
