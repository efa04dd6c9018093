#include "core/codec/ecall/call_line.h"

#include "core/base/text.h"
#include "core/codec/ecall/msd.h"

namespace watchdeck::ecall {

namespace {

Result<CallEvent> tidied(CallEvent event)
{
    using Kind = CallEvent::Kind;
    if (event.call.empty() && event.kind != Kind::Posted && event.kind != Kind::Reset) {
        return fail("\"call\" is missing");
    }
    if (event.kind == Kind::Posted && event.msd.empty() && !event.namesCaller()) {
        return fail("\"msd\" is missing");
    }
    if (!event.msd.empty()) {
        const auto bytes = bytesOfPastedHex(event.msd);
        if (!bytes) {
            return fail("the MSD: {}", bytes.error().message);
        }
        event.msd = toUpper(toHex(bytes->substr(0, CallEvent::kMaxMsdBytes)));
    }
    for (std::string* text :
         {&event.call, &event.identity, &event.given, &event.imei, &event.number}) {
        *text = printable(trim(*text), CallEvent::kMaxTextBytes);
    }
    event.reason.resize(std::min(event.reason.size(), CallEvent::kMaxTextBytes));
    event.file.resize(std::min<std::size_t>(event.file.size(), 4096));
    if (event.position && !event.position->isValid()) {
        event.position.reset();
    }
    return event;
}

} // namespace

Result<CallEvent> parseCallLine(std::string_view line)
{
    if (trim(line).starts_with('{')) {
        return JsonValue::parse(line).and_then(fromJson<CallEvent>).and_then(tidied);
    }
    return tidied({.msd = std::string(trim(line))});
}

} // namespace watchdeck::ecall
