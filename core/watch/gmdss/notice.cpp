#include "core/watch/gmdss/notice.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace watchdeck::gmdss {

bool Notice::alarms() const
{
    if (message.subject() == 'D' || message.priority >= msi::Priority::Urgency ||
        message.service == "14" || message.service == "34" || message.service == "44") {
        return true;
    }
    // The letter or the heading that would have said so may be what was lost.
    const bool isUnsaid = message.subject() == 0 && !message.priority;
    const std::string text = toUpper(message.text);
    constexpr auto words =
        std::to_array<std::string_view>({"PAN PAN", "PAN-PAN", "DISTRESS ALERT", "IN DISTRESS",
                                         "OVERBOARD", "SINKING", "SEARCH AND RESCUE", "OVERDUE"});
    const auto says = [&](std::string_view word) { return text.find(word) != std::string::npos; };
    return says("MAYDAY") || says("MAN OVERBOARD") ||
           (isUnsaid && std::ranges::any_of(words, says));
}

std::string Notice::label() const
{
    if (message.medium == msi::Medium::Navtex && !message.id.empty()) {
        return message.id;
    }
    if (references.own) {
        return references.own->toString();
    }
    return message.id.empty() ? fmt::format("No. {}", status.number) : message.id;
}

std::string Notice::gist(std::size_t bytes) const
{
    std::string gist;
    for (std::string_view line : split(message.text, '\n')) {
        line = trim(line);
        const bool isDate = line.size() >= 6 && line.size() < 24 && isDigits(line.substr(0, 6));
        if (!line.empty() && !isDate && gist.size() <= bytes) {
            gist.append(gist.empty() ? "" : " ").append(line);
        }
    }
    if (gist.size() <= bytes) {
        return gist;
    }
    while (bytes > 0 && utf8Length(std::string_view(gist).substr(bytes)) == 0) {
        --bytes;
    }
    return gist.substr(0, bytes) + "…";
}

std::optional<Position> Notice::position() const
{
    if (!places.positions.empty()) {
        return places.positions.front();
    }
    return std::nullopt;
}

LogLine Notice::describe() const
{
    return {"safety", message.id,
            fmt::format("{}{}{}{}: {}", msi::kindName(message), message.id.empty() ? "" : " ",
                        message.id, status.copies > 1 ? say(", a better copy") : "", gist(400))};
}

bool SafetyFilter::hides(const msi::Message& message) const
{
    const auto has = [](const std::string& letters, char letter) {
        return letter != 0 && letters.find(letter) != std::string::npos;
    };
    return !message.mustShow() &&
           (has(stations, message.station()) || has(subjects, message.subject()));
}

LogLine SafetyFilter::describe() const
{
    return {"safety",
            {},
            say("The inbox hides stations: {}; subjects: {}",
                stations.empty() ? say("none") : stations,
                subjects.empty() ? say("none") : subjects)};
}

} // namespace watchdeck::gmdss
