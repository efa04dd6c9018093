#include "app/cli/metrics/vitals.h"

#include <gmock/gmock.h>

namespace watchdeck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(VitalsTest, AWatchIsFailingUntilItAnswersAndWhenItNoLongerDoes)
{
    Vitals vitals({});
    const Vitals::Clock::time_point start(1h);
    EXPECT_THAT(vitals.problems(start), ElementsAre(HasSubstr("not started")));

    vitals.note(Update{}, start);
    EXPECT_THAT(vitals.problems(start + 4s), ElementsAre());
    EXPECT_THAT(vitals.problems(start + 5s), ElementsAre(HasSubstr("not answered for 5 s")));
    EXPECT_THAT(vitals.metrics(start + 5s), HasSubstr("\nwatchdeck_healthy 0\n"));

    vitals.note(Update{}, start + 6s);
    EXPECT_THAT(vitals.metrics(start + 6s), HasSubstr("\nwatchdeck_healthy 1\n"));
}

} // namespace
} // namespace watchdeck
