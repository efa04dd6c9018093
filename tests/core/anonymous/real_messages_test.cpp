// Recorded traffic and published vectors, rewritten and decoded again.

#include "core/anonymous/beacon_code.h"
#include "core/anonymous/sentences.h"
#include "core/anonymous/vehicle_data.h"
#include "core/base/fields.h"
#include "core/base/text.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/nmea/decoder.h"
#include "core/codec/nmea/radio_reader.h"

#include <gmock/gmock.h>

#include <fstream>

namespace watchdeck::anonymous {
namespace {

Lines linesOf(const std::string& name)
{
    std::ifstream file(WATCHDECK_DATA "/" + name);
    Lines lines;
    for (std::string line; std::getline(file, line);) {
        lines.emplace_back(trim(line));
    }
    return lines;
}

Lines hexIn(const std::string& name)
{
    Lines all;
    for (const std::string& line : linesOf(name)) {
        all.emplace_back(JsonValue::parse(line).value()["hex"].string().value_or(""));
    }
    return all;
}

Lines rewritten(const Lines& lines)
{
    StandIns standIns;
    Sentences sentences(standIns);
    Lines out;
    for (const bool isLast : {false, true}) {
        out.clear();
        for (const std::string& line : lines) {
            std::ranges::move(sentences.rewrite(line, {}, {}).value_or(Lines()),
                              std::back_inserter(out));
        }
        if (!isLast) {
            std::ignore = sentences.finish();
            standIns.settle();
        }
    }
    return out;
}

/// What a log says, apart from who says it.
struct Reading {
    Lines what;
    std::set<std::string> who;

    explicit Reading(const Lines& lines)
    {
        nmea::Decoder decoder;
        std::vector<nmea::Report> reports;
        for (const std::string& line : lines) {
            std::ignore = decoder.decode(line, {}, {}, reports);
        }
        nmea::RadioReader radio;
        for (const nmea::Report& report : reports) {
            if (const auto* message = std::get_if<ais::Message>(&report.content)) {
                add(*message, report.loggedAt);
            } else if (const auto* sentence = std::get_if<nmea::RadioSentence>(&report.content)) {
                add(radio.add(*sentence).value_or(nmea::RadioReader::Read()));
            }
        }
        for (const char* nobody : {"", "000000000", "999999999"}) {
            who.erase(nobody);
        }
    }

    void add(const ais::Message& message, std::optional<Time> loggedAt)
    {
        what.push_back(fmt::format("{} {} {} {} {} {}", message.type,
                                   toJson(message.position.value_or(Position())),
                                   message.status.value_or(-1), message.shipType.value_or(-1),
                                   message.mmsi.beaconKind() ? message.text : "",
                                   formatIsoTime(loggedAt.value_or(Time()))));
        who.insert({message.mmsi.toString(), message.addressee.value_or(Mmsi()).toString(),
                    message.motherShip.value_or(Mmsi()).toString(), message.callSign,
                    message.imo > 999 ? std::to_string(*message.imo) : ""});
        if (message.name.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos) {
            who.insert(message.name);
        }
        for (const ais::Detail& detail : message.details) {
            if (const auto* mmsi = std::get_if<Mmsi>(&detail.value)) {
                who.insert(mmsi->toString());
            }
        }
        if (message.binary && message.binary->bytes.find_first_not_of('\0') != std::string::npos) {
            who.insert(message.binary->bytes);
        }
    }

    void add(nmea::RadioReader::Read read)
    {
        if (read.call) {
            for (auto* mmsi : {&read.call->from, &read.call->casualty}) {
                who.insert(mmsi->value_or(Mmsi()).toString());
                *mmsi = *mmsi ? std::optional(Mmsi()) : std::nullopt;
            }
            who.insert(std::exchange(read.call->name, {}));
            what.push_back(toJson(*read.call));
        }
        for (const msi::Message& message : read.messages) {
            what.push_back(fmt::format("{} {} {}", message.id, message.isCut, message.text.size()));
        }
    }
};

TEST(RealMessagesTest, SentencesSayTheSameOfOthers)
{
    for (const char* name : {"ais-all-types", "ais-australia", "ais-beacons", "ais-channel",
                             "ais-hakefjord", "ais-sar-aircraft", "ais-tagblocks", "dsc", "nrx"}) {
        SCOPED_TRACE(name);
        const Lines lines = linesOf(fmt::format("marine/{}.nmea", name));
        const Reading before(lines);
        const Reading after(rewritten(lines));

        ASSERT_FALSE(before.what.empty());
        ASSERT_EQ(after.what.size(), before.what.size());
        for (std::size_t index = 0; index < before.what.size(); ++index) {
            ASSERT_EQ(after.what[index], before.what[index]);
        }
        Lines survivors;
        std::ranges::set_intersection(before.who, after.who, std::back_inserter(survivors));
        EXPECT_THAT(survivors, testing::IsEmpty());
    }
}

TEST(RealMessagesTest, EveryBeaconProtocolKeepsAllButItsIdentity)
{
    StandIns standIns;
    const Lines vectors = hexIn("beacon406/vectors.jsonl");
    for (const std::string& hex : vectors) {
        std::ignore = rewriteBeaconCode(standIns, hex);
    }
    standIns.settle();
    std::map<std::string, std::string> originals;
    for (const std::string& hex : vectors) {
        const auto before = beacon406::decodeHex(hex);
        if (!before) {
            continue;
        }
        SCOPED_TRACE(hex);
        const auto after = beacon406::decodeHex(rewriteBeaconCode(standIns, hex).value()).value();
        const auto kept = [](const beacon406::Message& it) {
            return std::tuple(it.protocol, it.form, it.country, it.type, it.position, it.selfTest,
                              it.testProtocol, it.calibration, it.cancellation, it.nature);
        };
        EXPECT_EQ(kept(after), kept(*before));
        EXPECT_EQ(after.detail<int>("bch1_errors").value_or(0), 0);
        EXPECT_TRUE(!before->mmsi || after.mmsi != before->mmsi);
        EXPECT_TRUE(before->serial.value_or(0) == 0 || after.serial != before->serial ||
                    std::has_single_bit(static_cast<unsigned>(*before->serial) + 1));
        for (const auto text : {&beacon406::Message::callSign, &beacon406::Message::registration}) {
            EXPECT_TRUE(((*before).*text).empty() || (after.*text).starts_with("QA"));
        }
        EXPECT_EQ(originals.try_emplace(after.hexId, before->hexId).first->second, before->hexId);
    }
    EXPECT_GT(originals.size(), 30);
}

TEST(RealMessagesTest, EveryMsdKeepsAllButItsVinHoweverItIsCut)
{
    Lines vectors;
    for (const std::string& hex : hexIn("ecall/vectors.jsonl")) {
        for (std::size_t digits = 8; digits <= hex.size(); digits += 2) {
            vectors.push_back(hex.substr(0, digits));
        }
    }
    StandIns standIns;
    for (const std::string& hex : vectors) {
        std::ignore = rewriteMsd(standIns, hex);
    }
    standIns.settle();
    int whole = 0;
    for (const std::string& hex : vectors) {
        const auto before = ecall::bytesOfPastedHex(hex).and_then(ecall::decodeMsd);
        if (!before) {
            continue;
        }
        SCOPED_TRACE(hex);
        const auto after = ecall::decodeMsd(*fromHex(rewriteMsd(standIns, hex)));
        ASSERT_TRUE(after);
        EXPECT_EQ(after->position(), before->position());
        EXPECT_EQ(after->missing, before->missing);
        EXPECT_EQ(after->occupants, before->occupants);
        EXPECT_TRUE(before->usableVin().empty() || after->vin != before->vin);
        EXPECT_FALSE(after->additional);
        whole += before->isWhole() ? 1 : 0;
    }
    EXPECT_GT(whole, 5);
}

} // namespace
} // namespace watchdeck::anonymous
