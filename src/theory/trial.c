#include "chromabin/theory/trial.h"

void finding_free(Finding *finding)
{
    text_free(&finding->ran);
    text_free(&finding->worst);
}
