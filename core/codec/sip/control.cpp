#include "core/codec/sip/control.h"

#include "core/base/text.h"
#include "core/codec/sip/xml.h"

#include <fmt/core.h>

namespace watchdeck::sip {
namespace {

std::string escaped(std::string_view text)
{
    std::string out;
    for (const char each : printable(text, 1000)) {
        const bool isMarkup = each == '<' || each == '>' || each == '&' || each == '"';
        out += isMarkup ? fmt::format("&#{};", static_cast<int>(each)) : std::string(1, each);
    }
    return out;
}

std::string documentOf(std::string_view element)
{
    return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
                       "<EmergencyCallData.Control "
                       "xmlns=\"urn:ietf:params:xml:ns:EmergencyCallData:control\">\r\n"
                       "{}\r\n</EmergencyCallData.Control>",
                       element);
}

void readAck(const pugi::xml_node& ack, Control& control)
{
    if (const pugi::xml_attribute received = ack.attribute("received")) {
        control.received = received.as_bool();
    }
    for (const pugi::xml_node& result : ack.children()) {
        if (localName(result) != "actionResult" || result.attribute("success").as_bool(true)) {
            continue;
        }
        std::string reason = printable(result.attribute("reason").as_string("no reason given"), 40);
        if (const pugi::xml_attribute details = result.attribute("details")) {
            reason += fmt::format(" ({})", printable(details.value(), 100));
        }
        control.refusals.push_back({printable(result.attribute("action").value(), 40), reason});
    }
}

} // namespace

Control readControl(std::string_view xml)
{
    pugi::xml_document document;
    document.load_buffer(xml.data(), xml.size());
    Control control;
    for (const pugi::xml_node& element : document.document_element().children()) {
        if (localName(element) == "ack") {
            readAck(element, control);
        } else if (localName(element) == "request" &&
                   toLower(element.attribute("action").value()) == "send-data" &&
                   toLower(element.attribute("datatype").value()) == "ecall.msd") {
            control.asksForMsd = true;
        }
    }
    return control;
}

std::string writeAck(std::string_view contentId, bool isReceived)
{
    return documentOf(
        fmt::format(R"(<ack ref="{}" received="{}"/>)", escaped(contentId), isReceived));
}

std::string writeMsdRequest()
{
    return documentOf(R"(<request action="send-data" datatype="eCall.MSD"/>)");
}

} // namespace watchdeck::sip
