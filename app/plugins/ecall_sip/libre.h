#pragma once

// libre, and what makes it bearable from C++. All of it is for the thread of the Loop alone.

#include <re.h>

#include <array>
#include <chrono>
#include <string>
#include <string_view>
#include <system_error>

namespace watchdeck::plugin {

/// libre's own timers follow the calendar, which may be set.
using CallClock = std::chrono::steady_clock;

/// One reference to an object of libre. It cannot move, since libre keeps the address of some and
/// clears them when their work is done.
template <class T>
class Ref {
public:
    Ref() = default;
    explicit Ref(T* owned)
        : m_object(owned)
    {
    }
    Ref(const Ref&) = delete;
    Ref& operator=(const Ref&) = delete;
    ~Ref() { reset(); }

    void reset()
    {
        mem_deref(m_object);
        m_object = nullptr;
    }
    void share(const T& object)
    {
        void* shared = mem_ref(const_cast<T*>(&object));
        reset();
        m_object = static_cast<T*>(shared);
    }

    [[nodiscard]] T* get() const { return m_object; }
    [[nodiscard]] T** slot() { return &m_object; }
    T* operator->() const { return m_object; }
    T& operator*() const { return *m_object; }
    explicit operator bool() const { return m_object != nullptr; }

private:
    T* m_object = nullptr;
};

[[nodiscard]] inline std::string_view textOf(const pl& text)
{
    return {text.p, text.l};
}

/// From its position to its end.
[[nodiscard]] inline std::string_view textOf(const mbuf& buffer)
{
    return {reinterpret_cast<const char*>(mbuf_buf(&buffer)), mbuf_get_left(&buffer)};
}

[[nodiscard]] inline Ref<mbuf> bufferOf(std::string_view bytes)
{
    mbuf* buffer = mbuf_alloc(bytes.size());
    mbuf_write_mem(buffer, reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    mbuf_set_pos(buffer, 0);
    return Ref(buffer);
}

[[nodiscard]] inline std::string hostOf(const sa& address)
{
    std::array<char, 64> text{};
    sa_ntop(&address, text.data(), text.size());
    return text.data();
}

/// With its port.
[[nodiscard]] inline std::string nameOf(const sa& address)
{
    std::array<char, 80> text{};
    re_snprintf(text.data(), text.size(), "%J", &address);
    return text.data();
}

[[nodiscard]] inline std::string causeOf(int error)
{
    return std::generic_category().message(error);
}

} // namespace watchdeck::plugin
