#include "core/codec/msi/message.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include <algorithm>

namespace watchdeck::msi {

namespace {

char letterAt(const Message& message, std::size_t at)
{
    const std::string& letters = message.medium == Medium::Navtex ? message.id : message.coastal;
    return at < letters.size() && letters[at] >= 'A' && letters[at] <= 'Z' ? letters[at] : '\0';
}

} // namespace

char Message::station() const
{
    return letterAt(*this, 0);
}

char Message::subject() const
{
    return letterAt(*this, 1);
}

std::optional<int> Message::serial() const
{
    if (medium != Medium::Navtex || id.size() != 4 || !isDigits(id.substr(2))) {
        return std::nullopt;
    }
    return static_cast<int>(*parseInteger(id.substr(2)));
}

bool Message::mustShow() const
{
    return subject() == 0 || kMandatorySubjects.find(subject()) != std::string_view::npos ||
           serial() == 0 || priority >= Priority::Urgency;
}

int Message::errorMarks() const
{
    return static_cast<int>(std::ranges::count_if(text, isErrorMark));
}

double Message::errorRate() const
{
    // A satellite printout has no lost characters, but may have rules of stars or dashes.
    const int lost = medium == Medium::Egc ? 0 : std::max(errorMarks(), bad.value_or(0));
    return std::min(1.0, lost / std::max(static_cast<double>(text.size()), 1.0));
}

std::string subjectName(char subject)
{
    constexpr auto names = std::to_array<std::string_view>(
        {phrase("Navigational warning"), phrase("Weather warning"), phrase("Ice report"),
         phrase("Search and rescue"), phrase("Forecast"), phrase("Pilot service"), "AIS", "LORAN",
         "", phrase("Satellite navigation"), phrase("Other aids to navigation"),
         phrase("Navigational warning")});
    if (subject >= 'V' && subject <= 'Z') {
        return subject == 'Z' ? say("Nothing on hand") : say("Special service");
    }
    return subject >= 'A' && subject <= 'L'
               ? translated(names.at(static_cast<std::size_t>(subject - 'A')))
               : "";
}

std::string kindName(const Message& message)
{
    if (auto name = subjectName(message.subject()); !name.empty()) {
        return name;
    }
    if (message.service == "14") {
        return say("Distress relay");
    }
    if (message.service == "34" || message.service == "44") {
        return subjectName('D');
    }
    return message.medium == Medium::Egc ? "SafetyNET" : "NAVTEX";
}

Shape rectangle(Position corner, double northDeg, double eastDeg)
{
    // An edge takes the short way round, so a long one needs a corner in its middle.
    const int steps = eastDeg > 120 ? 3 : 1;
    Shape shape;
    for (int index = 0; index <= 2 * steps + 1; ++index) {
        const bool isNorth = index > steps;
        const int step = isNorth ? 2 * steps + 1 - index : index;
        shape.corners.push_back(
            {std::clamp(corner.lat + (isNorth ? northDeg : 0), -85.0, 85.0),
             wrapLongitude(corner.lon + std::min(eastDeg, 359.0) * step / steps)});
    }
    return shape;
}

} // namespace watchdeck::msi
