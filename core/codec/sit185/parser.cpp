#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/sit185/phrases.h"
#include "core/codec/sit185/plain_text.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::sit185 {

namespace {

using Kind = Place::Kind;

constexpr std::size_t kMaxValueBytes = 300;
constexpr char kEnd = '\v';

struct Label {
    std::string_view phrase;
    Kind kind;
};

constexpr auto kLabels = std::to_array<Label>({
    {"CONFIRMED", Kind::Confirmed},
    {"RESOLVED", Kind::Confirmed},
    {"MCC REFERENCE", Kind::Confirmed},
    {"MCC REF", Kind::Confirmed},
    {"DOPPLER A", Kind::DopplerA},
    {"DOPPLER B", Kind::DopplerB},
    {"DOA ALTITUDE", Kind::Doa},
    {"DOA", Kind::Doa},
    {"ENCODED", Kind::Encoded},
    {"GNSS", Kind::Encoded},
    {"GPS", Kind::Encoded},
});

/// Puts kEnd in place of each END OF MESSAGE, even one that is wrapped, and keeps the lines.
std::string withEndsMarked(std::string_view text)
{
    std::string marked;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        auto past = skip(rest, "END OF MESSAGE");
        past = past ? past : skip(rest, "END OF MSG");
        if (!past || !startsWord(text, at)) {
            marked += text[at];
            continue;
        }
        const std::string_view words = rest.substr(0, rest.size() - past->size());
        marked.append(1, kEnd).append(static_cast<std::size_t>(std::ranges::count(words, '\n')),
                                      '\n');
        at += words.size() - 1;
    }
    return marked;
}

bool isTitle(std::string_view line)
{
    // An e-mail's subject may repeat the title, and remarks may name the system.
    line = skipGap(line.substr(line.starts_with(kParagraph) ? 1 : 0));
    return (skip(line, "DISTRESS") || skip(line, "SHIP SECURITY") || skip(line, "COSPAS")) &&
           isTelling(line);
}

std::string tidy(std::string_view text)
{
    std::string value(trim(text.substr(0, kMaxValueBytes)));
    std::ranges::replace(value, '\n', ' ');
    return value == "NIL" || value == "UNKNOWN" || value == "NONE" || value == "N/A" ? "" : value;
}

/// To the end of the line, or of the paragraph.
std::string valueOf(std::optional<std::string_view> rest, bool isOneLine = true)
{
    const std::string_view text = skipGap(rest.value_or(""));
    return tidy(text.substr(0, text.find_first_of(isOneLine ? "\n\f" : "\f")));
}

std::optional<double> numberAfter(std::string_view text,
                                  std::initializer_list<std::string_view> phrases)
{
    auto rest = afterAny(text, phrases);
    return rest ? takeNumber(*rest) : std::nullopt;
}

/// `tail` is what stands between the position and the next label.
void readTail(std::string_view tail, Place& place)
{
    tail = tail.substr(0, tail.find(kParagraph));
    if (const auto percent = numberAfter(tail, {"PROBABILITY", "PROB"});
        percent && *percent <= 100) {
        place.probability = static_cast<int>(*percent);
    }
    const auto error = numberAfter(tail, {"ERROR OVER", "ACCURACY OVER", "ERROR", "ACCURACY"});
    if (error && *error > 0) {
        place.errorNm = after(tail, "KM") ? *error * 1000 / kMetresPerNm : *error;
    }
    place.altitudeM = numberAfter(tail, {"ALTITUDE"});
}

void readPlace(const Label& label, std::string_view text, Message& message)
{
    text = skip(skipGap(text), "POSITION").value_or(text);
    std::string_view tail = text;
    if (const auto position = takePosition(tail)) {
        if (std::ranges::count(message.places, label.kind, &Place::kind) == 0) {
            readTail(tail, message.places.emplace_back(Place{label.kind, *position}));
        }
    } else if (tail = text; isDigits(skipGap(text).substr(0, 1)) && !takeTime(tail) &&
                            message.problems.size() < kLabels.size()) {
        message.problems.push_back(fmt::format(verbatim("the {} position \"{}\" cannot be read"),
                                               label.phrase, valueOf(text)));
    }
}

void readPlaces(std::string_view text, Message& message)
{
    const Label* open = nullptr;
    std::size_t start = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto starts = [&](const Label& label) {
            return skip(text.substr(at), label.phrase).has_value();
        };
        const auto* label =
            startsWord(text, at) ? std::ranges::find_if(kLabels, starts) : kLabels.end();
        if (label != kLabels.end()) {
            if (open != nullptr) {
                readPlace(*open, text.substr(start, at - start), message);
            }
            open = label;
            start = text.size() - skip(text.substr(at), label->phrase)->size();
        }
    }
    if (open != nullptr) {
        readPlace(*open, text.substr(start), message);
    }
}

void readHeading(std::string_view text, Message& message)
{
    auto rest = afterAny(text, {"MSG NO", "MSG NUMBER", "MESSAGE NO", "MESSAGE NUMBER", "MSG NR"});
    const std::string_view head = text.substr(0, text.size() - rest.value_or("").size());
    const auto lines = split(head, '\n');
    const auto title =
        std::ranges::find_if(lines, [](std::string_view line) { return isTitle(line); });
    if (title != lines.end()) {
        std::string_view words = head.substr(static_cast<std::size_t>(title->data() - head.data()));
        words = skipGap(words.substr(words.starts_with(kParagraph) ? 1 : 0));
        words = words.substr(0, std::min(words.find(kParagraph), words.find("\nMSG")));
        message.title = tidy(words);
    }
    message.shipSecurity = after(text, "SHIP SECURITY").has_value();
    message.cancellation = afterAny(message.title, {"CANCELLATION", "CANCELATION"}).has_value();
    if (!rest) {
        return;
    }
    if (const auto number = takeNumber(*rest)) {
        message.number = static_cast<int>(*number);
    }
    const std::string_view paragraph = rest->substr(0, rest->find(kParagraph));
    const std::string_view centre = takeWord(*rest);
    message.centre = centre == "REF" ? "" : tidy(centre);
    message.reference = valueOf(afterAny(paragraph, {"REF NO", "REFERENCE", "REF"}));
}

void readIdentity(std::string_view text, Message& message)
{
    for (auto rest = after(text, "HEX"); rest && message.hexId.empty();
         rest = after(*rest, "HEX")) {
        std::string_view digits = skipGap(*rest);
        digits.remove_prefix(digits.starts_with("ID") ? 2 : 0);
        message.hexId = takeHexId(digits);
    }
    if (auto rest = afterAny(text, {"HEXID", "BEACON ID"}); rest && message.hexId.empty()) {
        message.hexId = takeHexId(*rest);
    }
    if (std::string_view reference = message.reference; message.hexId.empty()) {
        message.hexId = takeHexId(reference);
    }
    if (message.hexId.empty()) {
        message.problems.emplace_back(phrase("it has no hex ID of 15 or 23 digits"));
    }
    message.country =
        valueOf(afterAny(text.substr(text.size() - after(text, "MSG").value_or(text).size()),
                         {"COUNTRY OF BEACON REGISTRATION", "COUNTRY OF REGISTRATION"}));
    const auto userClass = after(text, "USER CLASS");
    message.beaconType =
        userClass ? valueOf(userClass, false) : valueOf(after(text, "BEACON TYPE"));
    if (auto rest = afterAny(text, {"MMSI ALL 9 DIGITS", "MMSI LAST 6 DIGITS", "MMSI"})) {
        std::string digits(takeWord(*rest));
        digits.insert(0, digits.size() == 6 ? message.country.substr(0, 3) : "");
        message.mmsi = digits.size() == 9 && isDigits(digits) ? digits : "";
    }
    if (auto rest = after(text, "CALL SIGN")) {
        message.callSign = tidy(takeWord(*rest));
    }
}

void readDetection(std::string_view text, Message& message)
{
    if (auto rest = afterAny(text, {"DETECTED AT", "DETECTION TIME", "DETECTED"})) {
        message.detectedAt = takeTime(*rest);
        message.detectedBy =
            valueOf(after(rest->substr(0, rest->find(kParagraph)).substr(0, 60), "BY"));
    }
    if (!message.detectedAt) {
        message.problems.emplace_back(phrase("it has no time of detection that can be read"));
    }
    const double megahertz = numberAfter(text, {"FREQUENCY", "FREQ"}).value_or(0);
    if (megahertz > 405 && megahertz < 407) {
        message.frequencyHz = std::round(megahertz * 1e6);
    }
}

/// Empty if it is only the text round a message.
std::optional<Message> read(std::string_view text, std::size_t line, bool isClosed)
{
    Message message{line};
    readHeading(text, message);
    readIdentity(text, message);
    readDetection(text, message);
    readPlaces(text, message);
    message.emergency = valueOf(after(text, "EMERGENCY CODE"));
    message.homing = valueOf(after(text, "HOMING SIGNAL"));
    message.activation = valueOf(after(text, "ACTIVATION TYPE"));
    message.remarks = valueOf(after(text, "REMARKS"), false);
    if (!isClosed) {
        message.problems.emplace_back(phrase("it stops before END OF MESSAGE"));
    }
    const int signs = int{!message.title.empty()} + int{!message.hexId.empty()} +
                      int{message.number.has_value()} + int{message.detectedAt.has_value()} +
                      int{!message.places.empty()} + int{isClosed};
    const bool isOurs = !message.title.empty() || !message.hexId.empty() || after(text, "SARSAT");
    return signs >= 2 && isOurs ? std::optional(std::move(message)) : std::nullopt;
}

} // namespace

Result<std::vector<Message>> parse(std::string_view bytes)
{
    if (bytes.size() > kMaxTextBytes) {
        return fail("it has {} bytes, and the limit is {}", bytes.size(), kMaxTextBytes);
    }
    const std::string text = withEndsMarked(plainText(bytes));
    std::vector<Message> messages;
    std::string gathered;
    std::size_t first = 1;
    std::size_t number = 0;
    bool hasTitle = false;
    const auto close = [&](bool isClosed, bool isBeforeTitle) {
        // What stands before a title is an e-mail's heading, unless it has a position or an end.
        auto message = read(std::exchange(gathered, {}), first, isClosed);
        if (message && (hasTitle || !isBeforeTitle || !message->places.empty())) {
            messages.push_back(std::move(*message));
        }
        hasTitle = false;
    };
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        const auto parts = split(line, kEnd);
        for (const std::string_view& part : parts) {
            if (isTitle(part)) {
                close(false, true);
                hasTitle = true;
            }
            first = gathered.empty() ? number : first;
            gathered.append(part).append(part.empty() ? "" : "\n");
            if (&part != &parts.back()) {
                close(true, false);
            }
        }
    }
    close(false, false);
    if (messages.empty()) {
        const std::string start(trim(decodeTextFile(bytes.substr(0, 400))));
        return start.empty()
                   ? fail("it is empty")
                   : fail("it holds no SIT 185 message; it starts \"{}\"", printable(start, 120));
    }
    return messages;
}

bool isTelling(std::string_view line)
{
    const std::string text = toUpper(line);
    return after(text, "COSPAS SARSAT") && afterAny(text, {"DISTRESS", "SHIP SECURITY"});
}

bool isLastLine(std::string_view line)
{
    return withEndsMarked(toUpper(line)).find(kEnd) != std::string::npos;
}

bool isComplete(std::string_view bytes)
{
    const std::string text = withEndsMarked(plainText(bytes));
    bool isClosed = false;
    for (const std::string_view line : split(text, '\n')) {
        isClosed = line.find(kEnd) != std::string_view::npos ||
                   (isClosed && !line.starts_with(kParagraph) && !isTitle(line));
    }
    return isClosed;
}

bool isFiller(std::string_view bytes)
{
    const std::string text = plainText(bytes);
    return std::ranges::all_of(split(text, '\n'), [](std::string_view line) {
        return skipGap(line).empty() || line == "NNNN" || line == "QQQQ" || line == "/LASSIT" ||
               line == "/ENDMSG";
    });
}

} // namespace watchdeck::sit185
