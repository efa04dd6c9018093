#include "app/cli/decode_sit185.h"

#include "core/base/fields.h"
#include "core/base/text.h"
#include "core/codec/sit185/message.h"

namespace watchdeck {
namespace {

void write(const sit185::Message& message, RecordWriter& field)
{
    std::string json;
    JsonWriter out(json);
    FieldWriter member(out);
    sit185::Message::fields(message, member);
    std::vector<std::vector<double>> pairs;
    pairs.reserve(message.places.size());
    for (const sit185::Place& place : message.places) {
        pairs.push_back({place.position.lat, place.position.lon});
    }
    member.required("positions", pairs);
    member("position_details", message.places);
    field.members(json);
}

class Sit185Decoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        if (m_text.size() + line.size() >= sit185::kMaxTextBytes) {
            finish(records);
        }
        m_firstLine = m_text.empty() ? number : m_firstLine;
        m_text.append(line).append("\n");
        // An e-mail's heading says how all that follows is coded.
        m_isMail = m_isMail || toLower(line).starts_with("content-transfer-encoding:");
        if (!m_isMail && sit185::isLastLine(line)) {
            finish(records);
        }
    }

    void finish(Records& records) override
    {
        const std::string text = std::exchange(m_text, {});
        const auto messages = sit185::parse(text);
        if (!messages) {
            if (!m_hasMessage || sit185::isLastLine(text) || sit185::isTelling(text)) {
                records.error(m_firstLine, messages.error().message);
            }
            return;
        }
        m_hasMessage = true;
        for (const sit185::Message& message : *messages) {
            records.add("sit185", m_firstLine + message.line - 1,
                        [&](RecordWriter& field) { write(message, field); });
        }
    }

private:
    std::string m_text;
    std::size_t m_firstLine = 1;
    bool m_isMail = false;
    bool m_hasMessage = false;
};

} // namespace

std::unique_ptr<LineDecoder> makeSit185Decoder()
{
    return std::make_unique<Sit185Decoder>();
}

} // namespace watchdeck
