#include "core/watch/incident.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck {

namespace {

struct Envelope {
    std::optional<Time> time;
    std::string command;
    std::string operatorName;

    static void fields(auto& self, auto& field)
    {
        field("t", self.time);
        field("command", self.command);
        field("operator", self.operatorName);
    }
};

struct FrameFields {
    Frame frame;
    std::optional<std::string> text;
    std::optional<std::string> hex;
    std::optional<Postmark> postmark;

    static void fields(auto& self, auto& field)
    {
        field("protocol", self.frame.protocol);
        field("link", self.frame.link);
        field("from", self.frame.from);
        field("text", self.text);
        field("hex", self.hex);
        field.flat(self.postmark);
    }
};

Result<Frame> parseFrame(const JsonValue& json)
{
    auto fields = fromJson<FrameFields>(json);
    if (!fields) {
        return fail(fields.error());
    }
    if (fields->frame.protocol.empty()) {
        return fail(R"(an input needs "protocol" or "command")");
    }
    auto bytes = fields->hex ? fromHex(*fields->hex) : std::move(fields->text);
    if (!bytes) {
        return fail(R"(a frame needs "text", or "hex" in pairs of hexadecimal digits)");
    }
    fields->frame.protocol = toLower(fields->frame.protocol);
    if (fields->postmark) {
        fields->frame.postmark = std::make_shared<const Postmark>(std::move(*fields->postmark));
    }
    fields->frame.bytes = std::move(*bytes);
    return std::move(fields->frame);
}

} // namespace

Result<Input> parseInput(std::string_view line, std::optional<Time> timeIfAbsent)
{
    const auto json = JsonValue::parse(line);
    if (!json) {
        return fail(json.error());
    }
    const auto envelope = fromJson<Envelope>(*json);
    if (!envelope) {
        return json->isObject() ? fail(envelope.error())
                                : fail("an input {}", envelope.error().message);
    }
    const auto time = envelope->time ? envelope->time : timeIfAbsent;
    if (!time) {
        return fail(R"("t" is missing)");
    }
    if (!envelope->command.empty()) {
        return Input{*time, Command{envelope->command, *json, envelope->operatorName}};
    }
    return parseFrame(*json).map([&](Frame frame) { return Input{*time, std::move(frame)}; });
}

void appendJson(std::string& text, const Input& input)
{
    JsonWriter out(text);
    FieldWriter field(out);
    out.beginObject();
    field("t", input.time);
    if (const auto* frame = std::get_if<Frame>(&input.content)) {
        field("protocol", frame->protocol);
        field("link", frame->link);
        field("from", frame->from);
        const auto isText = [](unsigned char c) { return c >= ' '; };
        if (!frame->postmark && isUtf8(frame->bytes) && std::ranges::all_of(frame->bytes, isText)) {
            field.required("text", frame->bytes);
        } else {
            field.required("hex", toHex(frame->bytes));
        }
        if (frame->postmark) {
            Postmark::fields(*frame->postmark, field);
        }
    } else {
        const auto& command = std::get<Command>(input.content);
        field("command", command.name);
        field("operator", command.operatorName);
        for (const std::string& key : command.arguments.keys()) {
            const bool isOurs = key == "t" || key == "command" || key == "operator";
            const bool isPlain =
                printable(key) == key && key.find_first_of("\"\\") == std::string::npos;
            if (!isOurs && isPlain) {
                out.key(key).raw(command.arguments[key].dump());
            }
        }
    }
    out.endObject();
}

} // namespace watchdeck
