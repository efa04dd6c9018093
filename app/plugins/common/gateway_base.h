#pragma once

#include <watchdeck/gateway.h>

#include <QCoreApplication>
#include <QRegularExpression>

#include <chrono>

namespace watchdeck::plugin {

/// What every gateway link starts from.
class Gateway : public Link, public GatewayLink {
    Q_DECLARE_TR_FUNCTIONS(Gateway)

public:
    explicit Gateway(LinkSink& sink)
        : m_sink(sink)
        , m_station(*static_cast<GatewaySink*>(sink.extension(GatewaySink::kName)))
    {
    }

    void* extension(const char* name) override
    {
        GatewayLink* link = this;
        return qstrcmp(name, GatewayLink::kName) == 0 ? link : nullptr;
    }

    [[nodiscard]] static Field costField(double cost)
    {
        return {"cost",
                tr("Cost"),
                Field::Kind::Number,
                cost,
                tr("Of the links that reach a vessel, the cheapest is tried first."),
                {{hint::kAdvanced, true}, {hint::kMinimum, 0}, {hint::kMaximum, 1e6}}};
    }

    [[nodiscard]] static Field secondsField(const QString& key, const QString& label,
                                            double seconds, const QString& help)
    {
        return {key,
                label,
                Field::Kind::Number,
                seconds,
                help,
                {{hint::kAdvanced, true}, {hint::kMinimum, 0.01}, {hint::kMaximum, 86400}}};
    }

protected:
    LinkSink& m_sink;
    GatewaySink& m_station;
};

[[nodiscard]] inline std::chrono::milliseconds durationOf(const QVariant& seconds)
{
    return std::chrono::milliseconds(qRound(seconds.toDouble() * 1000));
}

[[nodiscard]] inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

[[nodiscard]] inline bool isImei(const QString& text)
{
    static const QRegularExpression kForm(R"(\A[0-9]{15}\z)");
    return text.contains(kForm);
}

[[nodiscard]] inline bool isPhoneNumber(const QString& text)
{
    static const QRegularExpression kForm(R"(\A\+[0-9]{5,15}\z)");
    return text.contains(kForm);
}

} // namespace watchdeck::plugin
