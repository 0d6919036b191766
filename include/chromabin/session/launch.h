/* What a session begins with. */
#ifndef CHROMABIN_SESSION_LAUNCH_H
#define CHROMABIN_SESSION_LAUNCH_H

#include "chromabin/session/session.h"

typedef enum { ACTIVITY_WATCH, ACTIVITY_QUIZ, ACTIVITY_PLAY, ACTIVITY_SEND } Activity;

typedef struct {
    Activity activity;
    Instance *instance;
    Lineup lineup;        /* at most RUN_LIMIT */
    bool keeps_lineup;    /* the instance's cues may not change it */
    Arrivals *arrivals;   /* borrowed; may be NULL */
    Condition *invariant; /* may be NULL */
    ReadOptions options;  /* with which its file is read again; the strings are borrowed */
    size_t step;
    InstanceList rest;         /* inputs that follow it on the screen; the desk takes them over */
    Presentation presentation; /* overrules the cues, where it is not zero */
} Launch;

/* A game that is given no input: no items to send, the adversary's first item if there is
 * one, or else a small instance to pack. */
bool launch_of_game(Launch *launch, Activity activity, Adversary adversary, Error *error);
/* Watching the instance, which it takes over, with the players that it names. Takes NULL, and
 * then fails with the error as it is. */
bool launch_of_instance(Launch *launch, Instance *instance, Error *error);

/* Takes the launch's instance and invariant over. If that cannot be packed, the session stays as it
 * is. */
bool launch_session(Session *session, const Launch *launch, Error *error);

#endif
