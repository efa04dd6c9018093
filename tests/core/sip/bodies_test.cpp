#include "core/base/text.h"
#include "core/codec/sip/call_body.h"
#include "core/codec/sip/pidf.h"
#include "core/codec/sip/posted_msd.h"

#include <gmock/gmock.h>

#include <random>

namespace watchdeck::sip {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// The worked example of EN 15722, version 3. It holds a NUL.
constexpr std::string_view kMsdHex =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";
constexpr std::string_view kAnnounced = "<cid:m%401>;purpose=emergencycalldata.ecall.msd";

std::string wholeMsd()
{
    return *fromHex(kMsdHex);
}

std::string inviteBody(std::string_view msd, std::string_view end = "\r\n")
{
    return fmt::format("--b{0}Content-Type: application/sdp{0}{0}v=0{0}"
                       "--b{0}content-type: APPLICATION/emergencycalldata.ecall.msd{0}"
                       "Content-ID:{0} <m@1>{0}{0}{1}{0}--b--{0}",
                       end, msd);
}

TEST(Multipart, AnyBytesComeBackAsTheyWereJoined)
{
    const std::array<std::string, 7> pieces{"\r", "\n", "--", "watchdeck", "-1", {'\0'}, " "};
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        std::vector<Part> parts(1 + random() % 3, {kMsdType, "", "a@b", "by-reference"});
        for (Part& part : parts) {
            for (auto count = random() % 12; count > 0; --count) {
                part.bytes += pieces[random() % pieces.size()];
            }
        }
        ASSERT_EQ(splitBody(joinParts(parts)), parts) << printable(joinParts(parts).bytes, 999);
    }
}

TEST(Multipart, PartsAndDepthAreLimited)
{
    EXPECT_EQ(splitBody(joinParts(std::vector<Part>(100, {"text/plain", "x"}))).size(), kMaxParts);
    const Part twice = joinParts({joinParts({{"text/plain", "x"}})});
    EXPECT_THAT(splitBody(twice), ElementsAre(Part{"text/plain", "x"}));
    EXPECT_THAT(splitBody(joinParts({joinParts({twice})})), IsEmpty());
}

TEST(CallBody, TheMsdIsFoundHoweverTheBoundaryIsNamedAndLinesEnd)
{
    for (const char* type : {"multipart/mixed;boundary=b", "Multipart/Mixed; Boundary=\"b\"",
                             "multipart/mixed;boundary=wrong", "multipart/mixed", ""}) {
        for (const char* end : {"\r\n", "\n"}) {
            const CallBody body = readCallBody({type, inviteBody(wholeMsd() + '\r', end)}, {});
            EXPECT_EQ(body.msd, wholeMsd() + '\r') << type;
            EXPECT_EQ(body.msdId, "m@1");
            EXPECT_EQ(body.sdp, "v=0");
        }
    }
}

TEST(CallBody, CallInfoChoosesAmongParts)
{
    const Part body = joinParts({{kMsdType, "old", "m@0"}, {"text/plain", wholeMsd(), "m@1"}});
    EXPECT_TRUE(readCallBody(body, {"<http://a/b>;purpose=icon", kAnnounced}).hasWholeMsd());
    EXPECT_EQ(readCallBody(body, {}).msd, "old");
}

TEST(CallBody, AnMsdThatIsAnnouncedButAbsentIsThereToBeRefused)
{
    const CallBody body = readCallBody({kSdpType, "v=0"}, {kAnnounced});
    EXPECT_EQ(body.msd, "");
    EXPECT_EQ(body.msdId, "m@1");
    EXPECT_FALSE(body.hasWholeMsd());
    EXPECT_EQ(readCallBody({kSdpType, "v=0"}, {}).msd, std::nullopt);
}

TEST(CallBody, ABodyCutAnywhereGivesTheBytesThatCameAndIsWholeOnlyWithAll)
{
    const std::string text = inviteBody(wholeMsd());
    const std::size_t start = text.find(wholeMsd());
    for (std::size_t size = 0; size <= start + wholeMsd().size(); ++size) {
        const CallBody body =
            readCallBody({"multipart/mixed;boundary=b", text.substr(0, size)}, {});
        const std::size_t came = size - std::min(size, start);
        EXPECT_EQ(body.msd.value_or(""), wholeMsd().substr(0, came));
        EXPECT_EQ(body.hasWholeMsd(), came == wholeMsd().size()) << came;
    }
}

TEST(Content, SdpAloneIsBareAndControlAloneIsAnAnnouncedPart)
{
    EXPECT_EQ((Content{"A: b\r\n", {{kSdpType, "v=0"}}}.toString()),
              "A: b\r\nContent-Type: application/sdp\r\nContent-Length: 3\r\n\r\nv=0");
    Content content;
    content.addControl(writeMsdRequest(), "c@1");
    EXPECT_THAT(content.toString(),
                testing::StartsWith("Call-Info: <cid:c@1>;purpose=EmergencyCallData.Control\r\n"
                                    "Content-Type: multipart/mixed;"));
    EXPECT_THAT(content.toString(), HasSubstr("Content-ID: <c@1>\r\n"));
}

TEST(Control, ACallersContentIdStaysText)
{
    const std::string ack = writeAck(R"(x" received="true"/><!--)", false);
    EXPECT_EQ(readControl(ack).received, false);
    EXPECT_EQ(readControl(writeAck("m@1", true)).received, true);
}

TEST(Control, RequestsAndRefusalsAreReadWithAnyPrefix)
{
    EXPECT_TRUE(readControl(writeMsdRequest()).asksForMsd);
    const Control control = readControl(
        R"(<c:EmergencyCallData.Control xmlns:c="x"><c:ack ref="1">)"
        R"(<c:actionResult action="lamp" success="true"/>)"
        R"(<c:actionResult action="send-data" success="false" reason="damaged" details="wet"/>)");
    EXPECT_FALSE(control.asksForMsd);
    ASSERT_EQ(control.refusals.size(), 1U);
    EXPECT_EQ(control.refusals[0].reason, "damaged (wet)");
}

TEST(Pidf, APointOrTheCentreOfAShape)
{
    EXPECT_EQ(readPidf("<p><gs:Circle><gml:pos>50.5 -4.25 12</gml:pos></gs:Circle></p>"),
              (Position{50.5, -4.25}));
    EXPECT_EQ(readPidf("<p><LinearRing><posList>1 179 3 179\n3 -178 1 -178 1 179</posList>"
                       "</LinearRing></p>"),
              (Position{2, -179.5}));
    for (const char* none : {"<p><pos>0 0</pos></p>", "<p><pos>91 0</pos></p>",
                             "<p><pos>1 x</pos></p>", "<p><pos>50 4", "<civicAddress/>", ""}) {
        EXPECT_EQ(readPidf(none), std::nullopt) << none;
    }
}

TEST(PostedMsd, BytesHexAndJsonAreOneAndTheTypeMayBeWrong)
{
    for (const std::string& body :
         {wholeMsd(), toLower(kMsdHex) + "\r\n", fmt::format("\xEF\xBB\xBF{}", kMsdHex),
          fmt::format("\xEF\xBB\xBF{{\"msd\":\"{}\"}}", kMsdHex)}) {
        for (const char* type : {"", "text/plain", "application/octet-stream"}) {
            const auto posted = readPostedMsd(type, body);
            ASSERT_TRUE(posted) << posted.error().message;
            EXPECT_EQ(posted->event.msd, kMsdHex);
            EXPECT_TRUE(posted->isWhole);
        }
    }
}

TEST(PostedMsd, ABadDetailIsNamedAndDoesNotLoseTheMsd)
{
    const auto posted = readPostedMsd(
        "", R"({"msd":"0324101A","number":"+49 151 123-456","imei":12,"service":"Manual"})");
    ASSERT_TRUE(posted);
    EXPECT_EQ(posted->event.number, "+49151123456");
    EXPECT_EQ(posted->event.service, ecall::Service::Manual);
    EXPECT_FALSE(posted->isWhole);
    EXPECT_THAT(posted->warnings, ElementsAre(HasSubstr("\"imei\""), HasSubstr("cut")));
    const auto failed = readPostedMsd("", R"({"msd":"zz","number":"+4915100000002"})");
    EXPECT_EQ(failed.value().event.number, "+4915100000002");
    EXPECT_THAT(failed->warnings, ElementsAre(HasSubstr("\"msd\"")));
    for (const char* none : {"", "{", "{}", R"({"msd":"xyz"})", "hello"}) {
        EXPECT_FALSE(readPostedMsd("", none)) << none;
    }
}

} // namespace
} // namespace watchdeck::sip
