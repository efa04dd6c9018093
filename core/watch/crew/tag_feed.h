#pragma once

#include "core/watch/crew/silence_watch.h"

namespace watchdeck {

/// The `tags` protocol: the lines of a Bluetooth scan.
class TagFeed {
public:
    TagFeed(const BoatContext& context, Radios& radios, SilenceWatch& silence);

private:
    [[nodiscard]] Result<void> receive(const Frame& frame);

    BoatContext m_context;
    Radios& m_radios;
    SilenceWatch& m_silence;
};

} // namespace watchdeck
