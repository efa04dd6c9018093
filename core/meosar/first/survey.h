#pragma once

#include "core/meosar/first/first_reader.h"

namespace watchdeck::meosar {

/// A burst that was read, but that the geometry explains badly, is sought in each channel by itself
/// and located again. That shows what is wrong, and lets all of it be cancelled. The spectra must
/// be whole.
void surveyIfAmiss(const Scene& scene, FirstReading& reading);

} // namespace watchdeck::meosar
