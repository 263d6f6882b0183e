#include "core/loggers/tdms_layout.h"

namespace dynomap {
namespace {

constexpr int mostTdmsScales = 64;

QString tdmsScaleKey(int scale, const QString& name) {
    return QString("NI_Scale[%1]_%2").arg(scale).arg(name);
}

RawConversion oneTdmsScale(const TdmsProperties& properties, int scale, const QString& type) {
    const auto number = [&](const QString& name) {
        bool isNumber = false;
        const double value = properties.value(tdmsScaleKey(scale, name)).toDouble(&isNumber);
        if (!isNumber)
            throw Unreadable(Text::tr("its scale is incomplete"));
        return value;
    };
    if (type == "Linear")
        return polynomialConversion({number("Linear_Y_Intercept"), number("Linear_Slope")});
    if (type != "Polynomial")
        throw Unreadable(Text::tr("scales of type \"%1\" are not supported").arg(type));
    const auto coefficient = [](qsizetype i) {
        return QString("Polynomial_Coefficients[%1]").arg(i);
    };
    const double stated =
        properties.value(tdmsScaleKey(scale, "Polynomial_Coefficients_Size")).toDouble();
    Values coefficients;
    while (stated > 0 ? static_cast<double>(coefficients.size()) < stated
                      : properties.contains(tdmsScaleKey(scale, coefficient(coefficients.size()))))
        coefficients.append(number(coefficient(coefficients.size())));
    return polynomialConversion(coefficients);
}

} // namespace

std::optional<RawConversion> tdmsScale(const TdmsProperties& properties) {
    if (properties.value("NI_Scaling_Status").toString() == "scaled")
        return RawConversion();
    const double stated = properties.value("NI_Number_Of_Scales", mostTdmsScales).toDouble();
    const QString first = properties.lowerBound("NI_Scale[") == properties.end()
                              ? QString()
                              : properties.lowerBound("NI_Scale[").key();
    if (!first.startsWith("NI_Scale["))
        return std::nullopt;
    const auto typeOf = [&](int scale) {
        return properties.value(tdmsScaleKey(scale, "Scale_Type")).toString();
    };
    int scale = mostTdmsScales - 1;
    while (scale >= 0 && (scale >= stated || typeOf(scale).isEmpty()))
        --scale;
    if (scale < 0)
        return std::nullopt;
    // The last scale gives the result, and each names the one that feeds it. Raw data has a number
    // without a type, or all ones.
    QList<RawConversion> steps;
    for (QString type = typeOf(scale); !type.isEmpty(); type = typeOf(scale)) {
        if (steps.size() == mostTdmsScales)
            throw Unreadable::damaged();
        steps.prepend(oneTdmsScale(properties, scale, type));
        const double source =
            properties.value(tdmsScaleKey(scale, type + "_Input_Source"), -1).toDouble();
        const bool isFed = source >= 0 && source < mostTdmsScales && source != scale;
        scale = isFed ? static_cast<int>(source) : -1;
    }
    RawConversion chain;
    chain.number = [steps](double value) {
        for (const RawConversion& step : steps)
            value = step.number(value);
        return value;
    };
    return chain;
}

} // namespace dynomap
