#include "core/codec/ais/decoder.h"
#include "core/codec/ais/names.h"
#include "core/codec/nmea/decoder.h"
#include "tests/core/watch_fixture.h"

#include <random>

namespace watchdeck {
namespace {

/// Lays fields at the offsets of ITU-R M.1371, without the product's encoder.
class Payload {
public:
    Payload(int type, std::size_t bits)
        : m_bits(bits)
    {
        set(0, 6, type).set(8, 30, kTrawler.value);
    }

    Payload& set(std::size_t offset, std::size_t width, std::int64_t value)
    {
        for (std::size_t bit = 0; bit < width; ++bit) {
            m_bits.at(offset + bit) = static_cast<int>(value >> (width - 1 - bit) & 1);
        }
        return *this;
    }

    Payload& text(std::size_t offset, std::string_view text)
    {
        for (std::size_t index = 0; index < text.size(); ++index) {
            set(offset + 6 * index, 6, text[index]);
        }
        return *this;
    }

    [[nodiscard]] Result<ais::Message> decoded() const
    {
        std::string armoured;
        for (std::size_t start = 0; start < m_bits.size(); start += 6) {
            int value = 0;
            for (std::size_t bit = start; bit < start + 6; ++bit) {
                value = 2 * value + (bit < m_bits.size() ? m_bits[bit] : 0);
            }
            armoured += static_cast<char>(value + (value < 40 ? 48 : 56));
        }
        ais::Message message;
        const auto fill = static_cast<int>(6 * armoured.size() - m_bits.size());
        return ais::decode(armoured, fill, message).map([&] { return message; });
    }

private:
    std::vector<int> m_bits;
};

TEST(Ais, ClassAFieldsAreScaledAndSigned)
{
    Payload payload(1, 168);
    payload.set(38, 4, 7).set(42, 8, -20).set(50, 10, 123).set(61, 28, -2'550'000);
    payload.set(89, 27, -20'100'000).set(116, 12, 3599).set(128, 9, 359).set(137, 6, 59);
    const ais::Message message = payload.decoded().value();
    EXPECT_EQ(message.mmsi, kTrawler);
    EXPECT_EQ(message.status, 7);
    EXPECT_NEAR(message.turnDegPerMin.value(), -17.86, 0.01);
    EXPECT_EQ(message.speedKn, 12.3);
    EXPECT_EQ(message.position, (Position{-33.5, -4.25}));
    EXPECT_EQ(message.courseDeg, 359.9);
    EXPECT_EQ(message.headingDeg, 359);
    EXPECT_EQ(message.second, 59);
}

TEST(Ais, NotAvailableIsEmptyAndNeverANumber)
{
    Payload payload(1, 168);
    payload.set(42, 8, -128).set(50, 10, 1023).set(61, 28, 108'600'000).set(89, 27, 54'600'000);
    payload.set(116, 12, 3600).set(128, 9, 511).set(137, 6, 60);
    const ais::Message message = payload.decoded().value();
    EXPECT_FALSE(message.turnDirection);
    EXPECT_FALSE(message.speedKn);
    EXPECT_FALSE(message.position);
    EXPECT_FALSE(message.courseDeg);
    EXPECT_FALSE(message.headingDeg);
    EXPECT_FALSE(message.second);
}

TEST(Ais, AircraftAndLongRangeHaveTheirOwnUnits)
{
    EXPECT_EQ(Payload(9, 168).set(50, 10, 123).decoded().value().speedKn, 123);
    const ais::Message message =
        Payload(27, 96).set(44, 18, -2400).set(62, 17, 30'000).set(79, 6, 12).decoded().value();
    EXPECT_EQ(message.position, kOrigin);
    EXPECT_EQ(message.speedKn, 12);
}

TEST(Ais, TextIsCutAtTheFirstAtSignAndAnAidsNameRunsOn)
{
    EXPECT_EQ(Payload(5, 424).text(112, "GURNARD  @JUNK").decoded().value().name, "GURNARD");
    EXPECT_EQ(
        Payload(21, 296).text(43, "EDDYSTONE ROCK WEST ").text(272, "BUOY").decoded().value().name,
        "EDDYSTONE ROCK WEST BUOY");
}

TEST(Ais, OddLengthsOfRealStationsAreReadAndNoiseIsNot)
{
    using Sizes = std::initializer_list<std::pair<int, std::size_t>>;
    for (const auto& [type, bits] :
         Sizes{{1, 163}, {1, 204}, {5, 420}, {21, 268}, {24, 158}, {27, 168}, {14, 40}}) {
        EXPECT_TRUE(Payload(type, bits).decoded()) << type << ": " << bits;
    }
    for (const auto& [type, bits] : Sizes{{1, 100}, {5, 168}, {0, 168}, {28, 168}, {8, 2000}}) {
        EXPECT_FALSE(Payload(type, bits).decoded()) << type << ": " << bits;
    }
}

ais::Message roundTrip(const ais::Message& message)
{
    nmea::Decoder decoder;
    std::vector<nmea::Report> reports;
    for (const std::string& line : ais::encode(message, 'B', 3)) {
        EXPECT_LE(line.size(), 80);
        EXPECT_EQ(refusal(decoder.decode(line, "feed", kStart, reports)), "");
    }
    return std::get<ais::Message>(reports.at(0).content);
}

TEST(Ais, PositionsSurviveEncoding)
{
    std::mt19937 random(1);
    const auto upTo = [&](unsigned limit) { return static_cast<double>(random() % limit); };
    for (int round = 0; round < 400; ++round) {
        ais::Message sent = report({static_cast<std::uint32_t>(upTo(1'000'000'000))},
                                   Position{upTo(180'001) / 1000 - 90, upTo(360'001) / 1000 - 180},
                                   upTo(1023) / 10, upTo(3600) / 10);
        sent.type = std::array{1, 2, 3, 18}.at(random() % 4);
        sent.own = round % 3 == 0;
        const ais::Message heard = roundTrip(sent);
        EXPECT_EQ(std::tie(heard.type, heard.mmsi, heard.own, heard.speedKn, heard.courseDeg),
                  std::tie(sent.type, sent.mmsi, sent.own, sent.speedKn, sent.courseDeg));
        EXPECT_LT(metresBetween(heard.position.value(), *sent.position), 0.2);
    }
}

TEST(Ais, ParticularsAndLongTextsSurviveEncoding)
{
    const ais::Message sent{.type = 5,
                            .mmsi = kFerry,
                            .name = "TWENTY LETTERS EXACT",
                            .callSign = "FABC123",
                            .destination = "ROSCOFF",
                            .eta = "03-14 06:30",
                            .imo = 9'074'729,
                            .dimensions = ais::Dimensions{120, 40, 12, 13},
                            .draughtM = 6.3};
    const auto particulars = [](const ais::Message& m) {
        return std::tie(m.name, m.callSign, m.destination, m.eta, m.imo, m.dimensions, m.draughtM);
    };
    const ais::Message heard = roundTrip(sent);
    EXPECT_EQ(particulars(heard), particulars(sent));
    const std::string text(150, 'X');
    EXPECT_EQ(roundTrip(broadcast(kFerry, text)).text, text);
}

// ITU-R M.585: the country's three digits lie at a different place in each kind of identity.
TEST(Mmsi, FlagIsFoundInEveryKindOfIdentity)
{
    for (const std::uint32_t value : {232'123'456U, 23'212'345U, 2'321'234U, 111'232'123U,
                                      823'212'345U, 982'321'234U, 992'321'234U}) {
        EXPECT_EQ(ais::flagOf({value}).value_or(ais::Flag{}).code, "GB") << value;
    }
    EXPECT_EQ(ais::flagOf({257'000'001}).value().country, "Norway");
    for (const std::uint32_t value : {970'232'123U, 972'232'123U, 0U, 199'000'000U, ~0U}) {
        EXPECT_FALSE(ais::flagOf({value})) << value;
    }
}

TEST(Mmsi, IsWrittenWithNineDigits)
{
    EXPECT_EQ(Mmsi{2'321'234}.toString(), "002321234");
    EXPECT_EQ(Mmsi::parse("002321234").value(), Mmsi{2'321'234});
    EXPECT_FALSE(Mmsi::parse("-232"));
}

} // namespace
} // namespace watchdeck
