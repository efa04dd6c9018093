#include "core/codec/msi/places.h"

#include "core/base/text.h"
#include "core/codec/msi/coordinates.h"
#include "core/codec/msi/message.h"
#include "core/codec/msi/words.h"

#include <algorithm>
#include <span>

namespace watchdeck::msi {

namespace {

/// A position, or what is left of one.
struct Mention {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::optional<Position> position;
};

std::string_view between(std::string_view text, std::size_t begin, std::size_t end)
{
    return text.substr(begin, std::max(end, begin) - begin);
}

bool isPair(std::string_view text, const Coordinate& first, const Coordinate& second)
{
    const std::string_view gap = between(text, first.end, second.begin);
    return first.isLatitude && !second.isLatitude && gap.size() < 40 &&
           std::ranges::all_of(
               wordsOf(gap),
               [](std::string_view word) {
                   return isOneOf(word, {"*", "_", "LON", "LONG", "LONGITUDE"});
               });
}

/// `BETWEEN 15-13N 15-11N AND 073-57E 073-52E`.
std::optional<Shape> boxOf(std::string_view text, std::span<const Coordinate> four)
{
    if (four.size() < 4 || !four[0].isLatitude || !four[1].isLatitude || four[2].isLatitude ||
        four[3].isLatitude || trim(between(text, four[1].end, four[2].begin)) != "AND" ||
        four[3].end - four[0].begin > 80 || !std::ranges::all_of(four.first(4), [](const auto& it) {
            return it.degrees.has_value();
        })) {
        return std::nullopt;
    }
    const double east = wrapLongitude(*four[3].degrees - *four[2].degrees);
    return rectangle(
        {std::min(*four[0].degrees, *four[1].degrees), *four[east > 0 ? 2 : 3].degrees},
        std::abs(*four[1].degrees - *four[0].degrees), std::abs(east));
}

std::vector<Mention> findMentions(std::string_view text, Places& places)
{
    const std::vector<Coordinate> all = findCoordinates(text);
    std::vector<Mention> mentions;
    for (std::size_t at = 0; at < all.size() && mentions.size() < Places::kMaxPositions; ++at) {
        const Coordinate& first = all[at];
        if (const auto box = boxOf(text, std::span(all).subspan(at))) {
            places.areas.push_back(*box);
            at += 3;
        } else if (at + 1 < all.size() && isPair(text, first, all[at + 1])) {
            const Coordinate& second = all[++at];
            mentions.push_back({first.begin, second.end});
            if (first.degrees && second.degrees) {
                mentions.back().position = rounded({*first.degrees, *second.degrees});
            }
        } else if (between(text, first.begin, first.end).find_first_of("-*_") !=
                   std::string::npos) {
            mentions.push_back({first.begin, first.end});
        }
    }
    return mentions;
}

std::optional<double> numberIn(std::string_view word)
{
    constexpr auto names = std::to_array<std::string_view>(
        {"ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE", "TEN"});
    if (const auto* name = std::ranges::find(names, word); name != names.end()) {
        return name - names.begin() + 1;
    }
    std::string digits(word);
    // `1,000` is a thousand, and `0,250` or `1,5` a fraction.
    const std::size_t comma = digits.rfind(',');
    if (comma != std::string::npos && comma + 4 == digits.size() && digits.front() != '0') {
        std::erase(digits, ',');
    }
    std::ranges::replace(digits, ',', '.');
    return parseNumber(digits);
}

/// The largest of `WITHIN FIVE MILES`, `RADIUS OF 0,25 NM` or `500 METRES RADIUS`.
std::optional<double> radiusIn(std::string_view text)
{
    const Words words = wordsOf(text);
    std::optional<double> largest;
    for (std::size_t at = 0; at < words.size(); ++at) {
        // The unit may be written against the number.
        const std::size_t cut =
            std::min(words[at].find_first_not_of("0123456789.,"), words[at].size());
        const bool isJoined = cut > 0 && cut < words[at].size();
        const auto number = numberIn(isJoined ? words[at].substr(0, cut) : words[at]);
        const std::string_view next = at + 1 < words.size() ? words[at + 1] : "";
        const std::string_view unit = isJoined ? words[at].substr(cut) : next;
        double metres = 0;
        if (isOneOf(unit, {"NM", "MILE", "MILES", "NAUTICAL", "SM"})) {
            metres = kMetresPerNm;
        } else if (isOneOf(unit, {"METRES", "METERS", "METER", "MTRS"})) {
            metres = 1;
        } else if (isOneOf(unit, {"CABLE", "CABLES"})) {
            metres = kMetresPerNm / 10;
        }
        const std::size_t from = at - std::min<std::size_t>(at, 2);
        const auto near = std::span(words).subspan(from, std::min(at + 3, words.size()) - from);
        if (number > 0 && metres > 0 && std::ranges::any_of(near, [](std::string_view word) {
                return isOneOf(word, {"WITHIN", "RADIUS", "UMKREIS"});
            })) {
            largest = std::max(largest.value_or(0), *number * metres);
        }
    }
    return largest;
}

enum class Figure { Points, Line, Polygon };

/// By the last word that tells. `AREA BOUNDED BY A LINE JOINING` is an area all the same.
std::optional<Figure> figureAfter(std::string_view text)
{
    std::optional<Figure> figure;
    bool isBounded = false;
    bool isOfMarks = false;
    for (const std::string_view word :
         wordsOf(text.substr(text.size() - std::min<std::size_t>(text.size(), 160)))) {
        isBounded = isBounded || word.starts_with("BOUND") || word.starts_with("DELIMIT");
        isOfMarks = isOfMarks || isOneOf(word, {"UNLIT", "EXTINGUISHED"});
        if (isBounded || isOneOf(word, {"AREA", "AREAS", "POLYGON", "GEBIET", "ZONE", "ZONA"})) {
            figure = Figure::Polygon;
        } else if (isOneOf(word, {"LINE", "TRACKLINE", "TRACK", "ALONG", "JOINING", "ROUTE"})) {
            figure = Figure::Line;
        } else if (isOneOf(word, {"BUOYS", "ESTABLISHED", "DEPLOYED"}) &&
                   figure != Figure::Polygon) {
            figure = Figure::Points;
        }
    }
    return isOfMarks && !isBounded ? Figure::Points : figure;
}

/// How many of the mentions make one list: nothing but `AND`, `TO` or a label lies between them. A
/// letter that follows two with none starts the next list.
std::size_t listLength(std::string_view text, std::span<const Mention> mentions)
{
    bool hasUnlabelled = false;
    for (std::size_t at = 1; at < mentions.size(); ++at) {
        const Words gap = wordsOf(between(text, mentions[at - 1].end, mentions[at].begin));
        const bool isLabel =
            gap.size() == 1 && gap[0].size() <= 2 && gap[0] != "TO" && !isErrorMark(gap[0][0]);
        const bool isJoint =
            gap.empty() || (gap.size() == 1 && isOneOf(gap[0], {"AND", "UND", "TO", "*", "_"}));
        if (isLabel ? hasUnlabelled : !isJoint) {
            return at;
        }
        hasUnlabelled = hasUnlabelled || isJoint;
    }
    return mentions.size();
}

void addFigure(Figure figure, std::optional<double> radiusM, std::vector<Position> points,
               Places& places)
{
    if (figure == Figure::Polygon && points.size() >= 3) {
        if (points.front() == points.back()) {
            points.pop_back();
        }
        places.areas.push_back({.corners = std::move(points)});
    } else if (figure == Figure::Line && points.size() >= 2) {
        places.lines.push_back(std::move(points));
    } else if (radiusM) {
        for (const Position point : points) {
            places.areas.push_back({point, radiusM});
        }
    }
}

} // namespace

Places findPlaces(std::string_view written)
{
    const std::string capitals = toUpper(written);
    const std::string_view text = capitals;
    Places places;
    const std::vector<Mention> mentions = findMentions(text, places);
    Figure figure = Figure::Points;
    for (std::size_t first = 0, end = 0; first < mentions.size(); first = end) {
        end = first + listLength(text, std::span(mentions).subspan(first));
        std::vector<Position> points;
        for (const Mention& it : std::span(mentions).subspan(first, end - first)) {
            if (it.position) {
                points.push_back(*it.position);
                places.positions.push_back(*it.position);
            } else {
                places.doubtful.emplace_back(between(text, it.begin, it.end));
            }
        }
        const std::string_view before =
            between(text, first == 0 ? 0 : mentions[first - 1].end, mentions[first].begin);
        figure =
            figureAfter(before).value_or(wordsOf(before).size() <= 1 ? figure : Figure::Points);
        // A radius after the list is its own only if no other list could claim it.
        const auto radiusM =
            end == mentions.size() && first == 0 ? radiusIn(text) : radiusIn(before);
        // A corner garbled past knowing leaves figures, or marks, beside the list.
        const std::string_view after =
            between(text, mentions[end - 1].end, std::min(mentions[end - 1].end + 8, text.size()));
        const bool isWhole =
            points.size() == end - first && (after.find_first_of("*_") == std::string::npos ||
                                             after.find('-') == std::string::npos);
        addFigure(isWhole ? figure : Figure::Points, radiusM, std::move(points), places);
    }
    std::erase_if(places.areas, [](const Shape& shape) { return !validate(shape); });
    return places;
}

} // namespace watchdeck::msi
