#include "app/cli/decode_gmdss.h"

#include "core/base/text.h"
#include "core/codec/msi/places.h"
#include "core/codec/msi/references.h"

#include <cmath>

namespace watchdeck {

namespace {

template <class Write>
void addMembers(RecordWriter& field, Write write)
{
    std::string json;
    JsonWriter out(json);
    FieldWriter member(out);
    write(member);
    field.members(json);
}

class TextDecoder : public LineDecoder {
public:
    explicit TextDecoder(msi::Medium medium)
        : m_reader(medium)
    {
    }

    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        m_firstLine = m_reader.isIdle() ? number : m_firstLine;
        m_reader.add(line, m_messages);
        if (!m_messages.empty()) {
            print(records);
            m_firstLine = number;
        }
    }

    void finish(Records& records) override
    {
        m_reader.finish(m_messages);
        print(records);
    }

private:
    void print(Records& records)
    {
        for (const msi::Message& message : std::exchange(m_messages, {})) {
            addSafetyMessage(message, m_firstLine, records);
        }
    }

    msi::TextReader m_reader;
    std::vector<msi::Message> m_messages;
    std::size_t m_firstLine = 1;
};

Result<dsc::Call> callOn(std::string_view line)
{
    return dsc::Reception::parse(line).and_then(
        [](const dsc::Reception& it) { return dsc::readSymbols(it.symbols); });
}

class SymbolDecoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        if (const auto call = callOn(line)) {
            records.add("dsc", number, [&](RecordWriter& field) { writeDsc(*call, field); });
        } else if (!trim(line).empty() && !trim(line).starts_with('#')) {
            records.error(number, call.error().message);
        }
    }

    void finish(Records& /*records*/) override {}
};

} // namespace

void writeDsc(const dsc::Call& call, RecordWriter& field)
{
    field("mmsi", call.casualty ? call.casualty : call.from);
    field("nature_name", call.isAboutDistress() ? dsc::natureName(call.nature) : "");
    field("working", dsc::frequencyName(call));
    field("test", call.isTest());
    dsc::Call shown = call;
    shown.position = call.position ? std::optional(rounded(*call.position)) : std::nullopt;
    addMembers(field,
               [&](FieldWriter& member) { dsc::Call::fields(std::as_const(shown), member); });
}

void addSafetyMessage(const msi::Message& message, std::size_t line, Records& records)
{
    const msi::Places places = msi::findPlaces(message.text);
    const auto own = msi::findReferences(message.text, {}).own;
    std::vector<std::vector<double>> pairs;
    pairs.reserve(places.positions.size());
    for (const Position position : places.positions) {
        pairs.push_back({position.lat, position.lon});
    }
    const auto letter = [](char c) { return std::string(c == 0 ? 0 : 1, c); };
    const bool isEgc = message.medium == msi::Medium::Egc;
    const std::string reference = own ? own->toString() : "";
    records.add(enumName(message.medium), line, [&](RecordWriter& field) {
        addMembers(field, [&](FieldWriter& member) {
            member("id", isEgc && own ? reference : message.id);
            member("reference", reference);
            member("sequence", isEgc ? message.id : "");
            member("station", letter(message.station()));
            member("subject", letter(message.subject()));
            member("serial", message.serial());
            member("khz", message.khz);
            member("received", message.receivedAt);
            member("priority", message.priority);
            member("service", message.service);
            member("area", message.navarea || !own ? message.navarea : own->navarea());
            member("address", message.address);
            member.required("must_show", message.mustShow());
            member.required("complete", !message.isCut);
            member("bad", message.bad);
            member("error_marks", message.errorMarks());
            member("error_rate", std::round(message.errorRate() * 1e4) / 1e4);
            member.required("text", message.text);
            member.required("positions", pairs);
            member("doubtful_positions", places.doubtful);
            member("areas", places.areas);
        });
    });
}

std::unique_ptr<LineDecoder> makeNavtexDecoder()
{
    return std::make_unique<TextDecoder>(msi::Medium::Navtex);
}

std::unique_ptr<LineDecoder> makeEgcDecoder()
{
    return std::make_unique<TextDecoder>(msi::Medium::Egc);
}

bool looksLikeDscSymbols(std::string_view line)
{
    const auto call = callOn(line);
    return call && !call->end.empty();
}

std::unique_ptr<LineDecoder> makeDscDecoder()
{
    return std::make_unique<SymbolDecoder>();
}

void RadioRecords::add(const receiver::RadioReceiver::Heard& heard, Records& records)
{
    for (const receiver::HeardCall& it : heard.calls) {
        if (const auto call = dsc::readSymbols(it.symbols)) {
            records.add("dsc", ++m_count, [&](RecordWriter& field) {
                field("band", std::string_view(it.isVhf ? "vhf" : "mf_hf"));
                field("at_s", std::round(it.startS * 100) / 100);
                field("centre_hz", it.centreHz);
                writeDsc(*call, field);
            });
        }
    }
    std::vector<msi::Message> messages;
    for (const char c : heard.text) {
        if (c == '\n' || m_line.size() >= msi::Message::kMaxBytes) {
            m_reader.add(std::exchange(m_line, {}), messages);
        }
        m_line.append(c == '\n' || c == '\r' ? 0 : 1, c);
    }
    for (const msi::Message& message : messages) {
        addSafetyMessage(message, ++m_count, records);
    }
}

void RadioRecords::finish(Records& records)
{
    add({.text = "\n"}, records);
    std::vector<msi::Message> messages;
    m_reader.finish(messages);
    for (const msi::Message& message : messages) {
        addSafetyMessage(message, ++m_count, records);
    }
}

} // namespace watchdeck
