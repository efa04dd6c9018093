#pragma once

#include "core/watch/fact.h"
#include "core/watch/input.h"
#include "core/watch/settings.h"

#include <functional>
#include <map>
#include <unordered_map>

namespace watchdeck {

/// The facts that rebuild the watch's state when applied to a new one.
class Snapshot {
public:
    explicit Snapshot(Time time)
        : m_time(time)
    {
    }

    template <class T>
    void add(T body)
    {
        m_facts.push_back(Fact::make(m_time, std::move(body)));
    }

    [[nodiscard]] std::vector<Fact> take() { return std::move(m_facts); }

private:
    Time m_time;
    std::vector<Fact> m_facts;
};

/// One subject that the watch looks after. It decides from inputs and deadlines, and changes its
/// state only by applying facts.
class Concern {
public:
    Concern() = default;
    Concern(const Concern&) = delete;
    Concern& operator=(const Concern&) = delete;
    virtual ~Concern() = default;

    /// Asked before every input, so it must be quick.
    [[nodiscard]] virtual std::optional<Time> nextDeadline() const { return std::nullopt; }
    /// Must deal with everything that is due.
    virtual void onDeadline() {}
    /// The clock was set. Every time in the state moves with it, so that ages and waits hold.
    virtual void shiftTimes(Duration /*by*/) {}
    virtual void save(Snapshot& /*snapshot*/) const {}
};

/// Published after each input or deadline that led to any fact, for a part that brings itself into
/// line with the whole state. Only a bridge publishes it.
struct Settled {};

/// Where concerns meet: each says here which protocols, commands, messages and facts are its own.
class Hub {
public:
    explicit Hub(Settings settings)
        : m_settings(std::move(settings))
    {
    }

    [[nodiscard]] Time now() const { return m_now; }
    [[nodiscard]] const Settings& settings() const { return m_settings; }
    /// Who gave the command that is being obeyed.
    [[nodiscard]] const std::string& operatorName() const { return m_operatorName; }

    void add(Concern& concern) { m_concerns.push_back(&concern); }

    /// Runs `work` in the name of someone who is not the giver of a command.
    template <class Work>
    auto inNameOf(std::string name, Work work)
    {
        std::swap(m_operatorName, name);
        auto result = work();
        m_operatorName = std::move(name);
        return result;
    }

    void decodes(const std::string& protocol, std::function<Result<void>(const Frame&)> decode)
    {
        m_protocols[protocol] = std::move(decode);
    }

    /// `T` is a struct with `fields` and a `kName`. A handler that can refuse returns a Result.
    template <class T, class Handler>
    void obeys(Handler handler, Issuer issuer = Issuer::Officer)
    {
        const auto obey = [handler](const JsonValue& arguments) -> Result<void> {
            const auto command = fromJson<T>(arguments);
            if constexpr (requires { T::kObeyedEvenIfGarbled; }) {
                if (!command && handler(T{})) {
                    return fail("done without its fields, since {}", command.error().message);
                }
            }
            if constexpr (std::is_void_v<decltype(handler(*command))>) {
                return command.map(handler);
            } else {
                return command.and_then(handler);
            }
        };
        m_commands[std::string(T::kName)] = {obey, issuer};
    }

    template <class T, class Handler>
    void applies(Handler handler)
    {
        m_factTypes[T::kKind] = &kFactType<T>;
        subscribe<T>(&kFactType<T>, std::move(handler));
    }

    /// For a part whose state follows what others log. It is called once each logged fact has been
    /// applied, and must record nothing.
    void observesLog(std::function<void(const Fact&)> observer)
    {
        m_observers.push_back(std::move(observer));
    }

    /// For a fact that changes no state.
    template <class T>
    void knows()
    {
        m_factTypes[T::kKind] = &kFactType<T>;
    }

    /// Applies a fact at once, and hands it on to be stored and shown.
    template <class T>
    void record(T body)
    {
        apply(m_facts.emplace_back(Fact::make(m_now, std::move(body), m_operatorName)));
    }

    /// Messages pass between concerns while they decide. They are not stored.
    template <class T, class Handler>
    void listens(Handler handler)
    {
        subscribe<T>(&topic<T>, std::move(handler));
    }

    template <class T>
    void publish(const T& message)
    {
        dispatch(&topic<T>, &message);
    }

private:
    friend class Watch;

    struct CommandHandler {
        std::function<Result<void>(const JsonValue&)> obey;
        Issuer issuer = Issuer::Officer;
    };

    /// Only its address matters: one for each type of message.
    template <class T>
    static inline char topic = 0;

    template <class T, class Handler>
    void subscribe(const void* key, Handler handler)
    {
        m_handlers[key].emplace_back(
            [handler](const void* body) { handler(*static_cast<const T*>(body)); });
    }

    void dispatch(const void* key, const void* body)
    {
        if (const auto found = m_handlers.find(key); found != m_handlers.end()) {
            for (const auto& handler : found->second) {
                handler(body);
            }
        }
    }

    void apply(const Fact& fact)
    {
        dispatch(fact.type, fact.body.get());
        if (!fact.isRoutine()) {
            for (const auto& observer : m_observers) {
                observer(fact);
            }
        }
    }

    Settings m_settings;
    Time m_now;
    std::string m_operatorName;
    std::vector<Fact> m_facts;
    std::vector<Concern*> m_concerns;
    std::vector<std::function<void(const Fact&)>> m_observers;
    std::map<std::string, std::function<Result<void>(const Frame&)>> m_protocols;
    std::map<std::string, CommandHandler> m_commands;
    std::map<std::string_view, const FactType*> m_factTypes;
    std::unordered_map<const void*, std::vector<std::function<void(const void*)>>> m_handlers;
};

/// Moves times that may be absent.
template <class... Times>
void shiftEach(Duration by, Times&... times)
{
    const auto shift = [by]<class T>(T& time) {
        if constexpr (std::same_as<T, Time>) {
            time += by;
        } else if (time) {
            *time += by;
        }
    };
    (shift(times), ...);
}

} // namespace watchdeck
