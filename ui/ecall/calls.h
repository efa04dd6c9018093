#pragma once

#include "core/watch/alerts/alert.h"

#include <vector>

namespace watchdeck {

class Desk;
class Watch;

namespace ecall {
struct Session;
}

/// Null unless the alert is an eCall's.
[[nodiscard]] const ecall::Session* sessionOf(const Watch& picture, const Alert* alert);
/// Null once the session has ended.
[[nodiscard]] const Alert* alertAbout(const Watch& picture, const ecall::Session& session);
/// False in a replay, which shows what was done with the calls and lets nothing be changed.
[[nodiscard]] bool canHandleCalls(const Desk& desk);
/// True if the alert's caller waits for an officer, and the headset is free.
[[nodiscard]] bool ringsAtTheDesk(const Desk& desk, const Alert& alert);
/// In the order of the queue, and without test calls.
[[nodiscard]] std::vector<const ecall::Session*> ringingCalls(const Watch& picture);

/// Joins the call to the headset, and shows its card and its place.
void takeCall(Desk& desk, int session);
/// Takes the first of ringingCalls(). False if there is none to take.
bool takeNextCall(Desk& desk);

} // namespace watchdeck
