#pragma once

#include "core/anonymous/frames.h"
#include "core/watch/settings.h"

/// Replaces the names, numbers and identities of an incident. docs/incidents.md has the rules.
namespace watchdeck::anonymous {

/// An incident goes through it twice, in the same order. The first time it learns who is in it, and
/// what it gives back is of no use. settle() comes between.
class Anonymiser {
public:
    /// How many inputs were dropped, by protocol.
    using Dropped = std::map<std::string, std::size_t>;

    Anonymiser(Settings settings, std::string station);
    Anonymiser(const Anonymiser&) = delete;
    Anonymiser& operator=(const Anonymiser&) = delete;
    ~Anonymiser() = default;

    /// Each takes and gives lines of JSON. A frame may give several or none.
    [[nodiscard]] Lines input(std::string_view line);
    /// Empty if it is left out.
    [[nodiscard]] std::optional<std::string> fact(std::string_view line);
    [[nodiscard]] std::string text(std::string_view words);
    [[nodiscard]] Settings settings();
    [[nodiscard]] std::string station();

    /// Fails if there are too many identities.
    [[nodiscard]] Result<Dropped> settle();

private:
    [[nodiscard]] Lines frame(const Frame& original, Time time);

    Settings m_settings;
    std::string m_station;
    StandIns m_standIns;
    Members m_members{m_standIns};
    Frames m_frames;
    Dropped m_dropped;
};

} // namespace watchdeck::anonymous
