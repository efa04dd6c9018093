#include "app/station/review/packed_fact.h"

#include "core/watch/tracks/track_facts.h"
#include "core/watch/watch.h"

#include <cstring>

namespace watchdeck {

namespace {

constexpr char kPosition = 'p';
constexpr char kTarget = 't';

/// Goes through a struct's `fields`, in either direction.
template <class Way>
class Fields {
public:
    void operator()(std::string_view /*key*/, auto& value) { flat(value); }
    void required(std::string_view /*key*/, auto& value) { flat(value); }
    void flat(auto& value) { static_cast<Way&>(*this).value(value); }

private:
    friend Way;
    Fields() = default;
};

class Packer : public Fields<Packer> {
public:
    explicit Packer(std::string& bytes)
        : m_bytes(bytes)
    {
    }

    template <class T>
    void value(const T& plain)
    {
        if constexpr (std::is_trivially_copyable_v<T>) {
            m_bytes.append(reinterpret_cast<const char*>(&plain), sizeof plain);
        } else {
            T::fields(plain, *this);
        }
    }

    template <class T>
    void value(const std::optional<T>& maybe)
    {
        value(maybe.has_value());
        if (maybe) {
            value(*maybe);
        }
    }

    void value(const std::string& text)
    {
        value(static_cast<std::uint32_t>(text.size()));
        m_bytes += text;
    }

    void value(const Track& track)
    {
        value(static_cast<std::uint32_t>(track.points().size()));
        for (const TrackPoint& point : track.points()) {
            value(point);
        }
    }

private:
    std::string& m_bytes;
};

class Unpacker : public Fields<Unpacker> {
public:
    explicit Unpacker(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    template <class T>
    void value(T& plain)
    {
        if constexpr (!std::is_trivially_copyable_v<T>) {
            T::fields(plain, *this);
        } else if (const std::string_view bytes = take(sizeof plain); !bytes.empty()) {
            std::memcpy(&plain, bytes.data(), bytes.size());
        }
    }

    template <class T>
    void value(std::optional<T>& maybe)
    {
        if (next<bool>()) {
            value(maybe.emplace());
        }
    }

    void value(std::string& text) { text = take(next<std::uint32_t>()); }

    void value(Track& track)
    {
        for (auto left = next<std::uint32_t>(); left > 0 && m_isWhole; --left) {
            track.insert(next<TrackPoint>());
        }
    }

    template <class T>
    Result<Fact> fact()
    {
        const auto time = next<Time>();
        auto operatorName = next<std::string>();
        T body;
        T::fields(body, *this);
        if (!m_isWhole) {
            return fail("a fact is cut short");
        }
        return Fact::make(time, std::move(body), std::move(operatorName));
    }

private:
    template <class T>
    T next()
    {
        T read{};
        value(read);
        return read;
    }

    std::string_view take(std::size_t count)
    {
        m_isWhole = m_isWhole && count <= m_bytes.size();
        const std::string_view taken = m_bytes.substr(0, m_isWhole ? count : 0);
        m_bytes.remove_prefix(taken.size());
        return taken;
    }

    std::string_view m_bytes;
    bool m_isWhole = true;
};

template <class T>
bool packAs(char tag, std::string& bytes, const Fact& fact)
{
    const T* body = fact.as<T>();
    if (body != nullptr) {
        Packer packer(bytes += tag);
        packer.value(fact.time);
        packer.value(fact.operatorName);
        T::fields(*body, packer);
    }
    return body != nullptr;
}

} // namespace

bool appendPacked(std::string& bytes, const Fact& fact)
{
    if (packAs<PositionReported>(kPosition, bytes, fact) ||
        packAs<TargetRestored>(kTarget, bytes, fact)) {
        return true;
    }
    fact.appendJson(bytes);
    return false;
}

Result<Fact> unpackFact(std::string_view bytes, const Watch& watch)
{
    if (bytes.starts_with(kPosition)) {
        return Unpacker(bytes.substr(1)).fact<PositionReported>();
    }
    if (bytes.starts_with(kTarget)) {
        return Unpacker(bytes.substr(1)).fact<TargetRestored>();
    }
    return watch.parseFact(bytes);
}

} // namespace watchdeck
