#include "core/codec/sip/caller.h"
#include "core/codec/sip/header.h"
#include "core/codec/sip/refusal.h"

#include <gmock/gmock.h>

namespace watchdeck::sip {
namespace {

using ecall::Service;

TEST(Header, QuotesAndBracketsHideWhatTheyHold)
{
    constexpr std::string_view value = R"("a;tag=1 \" <x>" <sip:b@c;tag=2> ; TAG = "3;4";lr)";
    EXPECT_EQ(uriOf(value), "sip:b@c;tag=2");
    EXPECT_EQ(parameterOf(value, "tag"), "3;4");
    EXPECT_EQ(parameterOf(value, "lr"), "");
    EXPECT_EQ(parameterOf(value, "ta"), std::nullopt);
    EXPECT_EQ(percentDecoded("a%40b%4%zz%"), "a@b%4%zz%");
}

TEST(Target, OnlyTheHostIsNeeded)
{
    EXPECT_EQ(Target::parse(" gateway ")->toString(), "sip:gateway");
    const auto target = Target::parse("SIP:fire@[::1]:5070;transport=TCP");
    ASSERT_TRUE(target);
    EXPECT_EQ(target->host, "::1");
    EXPECT_EQ(target->transport, Transport::Tcp);
    EXPECT_EQ(target->toString(), "sip:fire@[::1]:5070;transport=TCP");
    for (const char* bad :
         {"", "sip:", "a b", "sip:a\r\nVia: x", "sip:a:0", "sip:a:65536", "tel:112", "sips:a",
          "sip:a;transport=tls", "sip:a?Route=b", "sip:[::1"}) {
        EXPECT_FALSE(Target::parse(bad)) << bad;
    }
}

TEST(Caller, TheServiceIsWhatWasDialled)
{
    EXPECT_EQ(serviceOf("URN:service:SOS.ecall.automatic"), Service::Automatic);
    EXPECT_EQ(serviceOf("urn:service:sos.ecall.manual;x=1"), Service::Manual);
    EXPECT_EQ(serviceOf("urn:service:test.sos.ecall"), Service::Test);
    EXPECT_EQ(serviceOf("sip:test@centre"), Service::Unknown);
}

TEST(Caller, AnImeiOfZerosIsNone)
{
    EXPECT_EQ(imeiOf(R"(<sip:a@b>;+sip.instance="<urn:gsma:imei:90420156-025763-0;svn=4>")"),
              "90420156025763");
    EXPECT_EQ(imeiOf(R"(<sip:a@b>;+sip.instance="<urn:gsma:imei:00000000-000000-0>")"), "");
    EXPECT_EQ(imeiOf(R"(<sip:a@b>;+sip.instance="<urn:uuid:90420156-025763-0>")"), "");
}

TEST(Caller, TheNetworksWordOnTheNumberComesFirst)
{
    EXPECT_EQ(numberOf({"<sip:car@net>", "<tel:+49-151-123456;x=1>"}, "<sip:555@b>"),
              "+49151123456");
    EXPECT_EQ(numberOf({}, "\"Car\" <sip:%2B4915112345@b;user=phone>;tag=1"), "+4915112345");
    for (const char* none : {"\"Anonymous\" <sip:123456789@b>", "<sip:1234567@anonymous.invalid>",
                             "<sip:262011234567890@ims>", "<sip:0000000@b>", "<sip:127.0.0.1>"}) {
        EXPECT_EQ(numberOf({}, none), "") << none;
    }
}

TEST(Caller, AnIdentityIsATokenOfBoundedLength)
{
    EXPECT_TRUE(isIdentityToken("a1b2-c3d"));
    EXPECT_TRUE(isIdentityToken(std::string(64, 'x')));
    EXPECT_FALSE(isIdentityToken("a1b2-c3"));
    EXPECT_FALSE(isIdentityToken(std::string(65, 'x')));
    EXPECT_FALSE(isIdentityToken("a1b2c3d4\r\nVia: x"));
}

TEST(Refusal, ItEchoesWhatACallerNeedsToMatchIt)
{
    EXPECT_EQ(
        refusalOf("INVITE\nv: SIP/2.0/UDP a\nSubject: b\nCSeq: x\n\nTo: body"),
        "SIP/2.0 400 Bad Request\r\nv: SIP/2.0/UDP a\r\nCSeq: x\r\nContent-Length: 0\r\n\r\n");
    EXPECT_THAT(*refusalOf("INVITE sip:a SIP/3.0\r\nVia: a\r\n"),
                testing::StartsWith("SIP/2.0 505"));
    for (const char* none : {"", "hello", "ACK x\r\nVia: a\r\n", "SIP/2.0 x\r\nVia: a\r\n"}) {
        EXPECT_EQ(refusalOf(none), std::nullopt) << none;
    }
}

} // namespace
} // namespace watchdeck::sip
