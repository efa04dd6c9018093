#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// The base unit as the rest of the bridge sees it: this program, or a box on a wire. It keeps the
/// shore's words in the Boat up to date.
class BaseStation {
public:
    BaseStation() = default;
    BaseStation(const BaseStation&) = delete;
    BaseStation& operator=(const BaseStation&) = delete;
    virtual ~BaseStation() = default;

    /// Each passes on what the Boat or the Crew now holds.
    virtual void tellPassage() = 0;
    virtual void tellPersons() = 0;
    virtual void tellCrew(int number) = 0;
    /// `before` is null for a new call.
    virtual void tellCall(const Call& call, const Call* before) = 0;
    virtual void endCall(const Call& call) = 0;

    [[nodiscard]] virtual Result<void> textShore(const std::string& text) = 0;
    [[nodiscard]] virtual Result<void> textDevice(const Member& member,
                                                  const std::string& text) = 0;
};

} // namespace watchdeck
