#pragma once

#include "core/codec/beacon406/message.h"
#include "core/codec/sit185/message.h"
#include "core/watch/epirb/epirb_facts.h"

/// What each source says, in the watch's terms. `now` stands in where it gives no time.
namespace watchdeck::epirb {

[[nodiscard]] News newsOf(const beacon406::Message& message, Time now);
[[nodiscard]] News newsOf(const sit185::Message& message, Time now);
/// One that was not read has no key.
[[nodiscard]] News newsOf(meosar::Burst burst, Time now);
/// The key of a message with no hex ID.
[[nodiscard]] std::string keyOf(const sit185::Message& message);

/// Leaves out a fix that is no place on Earth, and bounds the channels and their texts.
void makeSound(std::optional<meosar::Fix>& fix, std::vector<meosar::ChannelUse>& channels);

} // namespace watchdeck::epirb
